import type { Var } from '../engine/domains.ts';
import { MAX_INT, MIN_INT } from '../engine/limits.ts';
import type { Literals } from '../engine/literals.ts';
import { type Range, rangesSize, valuesOf } from '../engine/ranges.ts';
import { type Activation, UserAtom } from './activation.ts';

const MOST_VALUES_LISTED = 1_000_000;

export class UserVariable implements Reify.Prunable {
  constructor(
    private readonly activation: Activation,
    readonly id: Var,
  ) {}

  get min(): number {
    return this.activation.read(this.id, 'min').min(this.id);
  }

  set min(_: number) {
    throw new Error('min cannot be assigned: call setMin.');
  }

  get max(): number {
    return this.activation.read(this.id, 'max').max(this.id);
  }

  set max(_: number) {
    throw new Error('max cannot be assigned: call setMax.');
  }

  get size(): number {
    return this.activation.read(this.id, 'domain').size(this.id);
  }

  get isFixed(): boolean {
    return this.activation.read(this.id, 'bounds').isFixed(this.id);
  }

  has(value: number): boolean {
    const engine = this.activation.read(this.id, 'domain');
    return Number.isInteger(value) && engine.contains(this.id, value);
  }

  values(): number[] {
    return listed(this.activation.read(this.id, 'domain').ranges(this.id), 'This variable');
  }

  /** For `console.log`. Printing is not reading. */
  toJSON(): string {
    const ranges = this.activation.engine.ranges(this.id);
    return `{${ranges.map(([min, max]) => (min === max ? min : `${min}..${max}`)).join(', ')}}`;
  }

  toString(): string {
    return this.toJSON();
  }

  ge(value: number): UserAtom {
    return new UserAtom(this.id, '>=', whole(value));
  }

  le(value: number): UserAtom {
    return new UserAtom(this.id, '<=', whole(value));
  }

  eq(value: number): UserAtom {
    return new UserAtom(this.id, '=', whole(value));
  }

  ne(value: number): UserAtom {
    return new UserAtom(this.id, '!=', whole(value));
  }

  setMin(bound: number, reason?: Reify.Reason): void {
    this.activation.prune(this.ge(bound), reason);
  }

  setMax(bound: number, reason?: Reify.Reason): void {
    this.activation.prune(this.le(bound), reason);
  }

  remove(value: number, reason?: Reify.Reason): void {
    this.activation.prune(this.ne(value), reason);
  }

  fix(value: number, reason?: Reify.Reason): void {
    this.activation.prune(this.eq(value), reason);
  }
}

export function listed(values: readonly Range[], owner: string): number[] {
  const size = rangesSize(values);
  if (size <= MOST_VALUES_LISTED) return valuesOf(values);
  throw new Error(`${owner} has ${size} values, too many to list. Use its bounds.`);
}

/** @param onWatch Hears of each watch: its variable, and whether a value of it would keep the watch quiet. */
export function watchInto(
  literals: Literals,
  onWatch: (x: Var, isMetBy: (value: number) => boolean) => void,
): Reify.Watch {
  const watched = (x: unknown, isMetBy: (value: number) => boolean): Var => {
    const id = idOf(x, 'watched');
    onWatch(id, isMetBy);
    return id;
  };
  const stored = (value: number): number =>
    Math.min(Math.max(whole(value), MIN_INT - 1), MAX_INT + 1);
  return {
    canEqual: (x, value) =>
      literals.canEqual(
        watched(x, (own) => own === value),
        stored(value),
      ),
    canBeAtMost: (x, value) =>
      literals.canBeAtMost(
        watched(x, (own) => own <= value),
        stored(value),
      ),
    canBeAtLeast: (x, value) =>
      literals.canBeAtLeast(
        watched(x, (own) => own >= value),
        stored(value),
      ),
    unfixed: (x) => literals.unfixed(watched(x, () => false)),
  };
}

export function idOf(x: unknown, use: 'watched' | 'tracked'): Var {
  if (x instanceof UserVariable) return x.id;
  throw new Error(`Only a variable can be ${use}, and this is ${String(x)}.`);
}

function whole(value: number): number {
  if (Number.isInteger(value) || value === Infinity || value === -Infinity) return value;
  const given: unknown = value;
  const what = given instanceof UserVariable ? 'a variable' : String(given);
  throw new Error(`A whole number is needed here, not ${what}.`);
}
