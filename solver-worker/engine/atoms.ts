import type { Relation } from '../run.ts';
import type { Var } from './domains.ts';
import type { Range } from './ranges.ts';

/** A statement about one variable, such as `x >= 3`. Decisions, moves and reasons are all atoms. */
export interface Atom {
  readonly variable: Var;
  readonly relation: Relation;
  readonly value: number;
  /** With `!=`, for a hole too wide to spell out: every value up to this one is missing too. */
  readonly through?: number;
}

/** The atom that holds exactly when this one, which names a single value, does not. */
export function negate({ variable, relation, value }: Atom): Atom {
  if (relation === '=') return { variable, relation: '!=', value };
  if (relation === '!=') return { variable, relation: '=', value };
  if (relation === '<=') return { variable, relation: '>=', value: value + 1 };
  return { variable, relation: '<=', value: value - 1 };
}

export function allows({ relation, value, through = value }: Atom, candidate: number): boolean {
  if (relation === '=') return candidate === value;
  if (relation === '!=') return candidate < value || candidate > through;
  return relation === '<=' ? candidate <= value : candidate >= value;
}

/** The values that the atom rules out. */
export function excludedBy({ relation, value, through = value }: Atom): Range[] {
  if (relation === '!=') return [[value, through]];
  const below: Range = [-Infinity, value - 1];
  const above: Range = [value + 1, Infinity];
  if (relation === '=') return [below, above];
  return [relation === '<=' ? above : below];
}

export function isSameAtom(a: Atom, b: Atom): boolean {
  return (
    a.variable === b.variable &&
    a.relation === b.relation &&
    a.value === b.value &&
    a.through === b.through
  );
}
