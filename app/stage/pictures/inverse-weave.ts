import {
  intersectRanges,
  type Pictures,
  type Range,
  rangesContain,
  rangesSize,
  valuesOf,
  type Var,
} from '../../../solver-worker/api.ts';
import type { Caption } from './labels.ts';
import type { Marks } from './marks.ts';

/** A pair of a position of f and one of g, both counted from 0. */
export interface Crossing {
  readonly row: number;
  readonly column: number;
}

/** A run of positions in the other array that one variable can point to. */
export interface Thread {
  readonly variable: Var;
  /** A variable of f runs across its row, and one of g down its column. */
  readonly isAcross: boolean;
  readonly position: number;
  readonly from: number;
  readonly to: number;
}

const CAPTIONS = {
  'ground-true': 'each variable is pointed back to',
  'too-few-pairs': 'These have too few partners',
  'hall-set': 'Hall set: these use up their partners',
  'too-few-values': 'These have too few partners',
  'value-taken': 'this partner is taken',
  lacks: 'what one side has lost, the other loses',
  'points-to': 'what is pointed to must point back',
  index: 'a value must be an index of the other array',
  'completes-inverse': 'the last pair must not match',
};

export function threadsOf(
  { f, g }: Pictures['inverse'],
  domains: readonly (readonly Range[])[],
): Thread[] {
  return [f, g].flatMap(({ variables }, side) => {
    const { first } = side === 0 ? g : f;
    return variables.flatMap((variable, position) =>
      intersectRanges(domains[variable], [[first, first + variables.length - 1]]).map(
        ([min, max]) => ({
          variable,
          isAcross: side === 0,
          position,
          from: min - first,
          to: max - first,
        }),
      ),
    );
  });
}

/** The pairs that both arrays allow. One is sure when both of its variables are fixed. */
export function crossingsOf(
  { f, g }: Pictures['inverse'],
  threads: readonly Thread[],
  domains: readonly (readonly Range[])[],
): (Crossing & { readonly isSure: boolean })[] {
  const isFixed = (x: Var): boolean => rangesSize(domains[x]) === 1;
  return threads
    .filter(({ isAcross }) => isAcross)
    .flatMap(({ variable, position: row, from, to }) =>
      valuesOf([[from, to]])
        .filter((column) => rangesContain(domains[g.variables[column]], f.first + row))
        .map((column) => ({
          row,
          column,
          isSure: isFixed(variable) && isFixed(g.variables[column]),
        })),
    );
}

/** The witness's pair in each row. It has fired if either of its two watches has. */
export function watchedPairs(
  { f, g }: Pictures['inverse'],
  marks: Marks,
): (Crossing & { readonly hasFired: boolean })[] {
  const witness = marks.find('paired-off');
  return (witness?.taken ?? []).map((value, row) => {
    const column = value - g.first;
    const hasFired =
      marks.hasFired(f.variables[row], value) || marks.hasFired(g.variables[column], f.first + row);
    return { row, column, hasFired };
  });
}

export interface Highlight {
  readonly caption: Caption;
  toneOf(x: Var): string | null;
  /** The pair that this step's pruning is about. */
  readonly pair: Crossing | null;
}

export function highlightOf({ f, g }: Pictures['inverse'], marks: Marks): Highlight | null {
  const evidence = marks.findIn(CAPTIONS);
  if (evidence === undefined || evidence.use === 'witness') return null;
  const { kind, tone, variables } = evidence;
  let pair: Crossing | null = null;
  if (kind === 'lacks' || kind === 'points-to') {
    const { variable, value } = evidence;
    const row = f.variables.indexOf(variable);
    pair =
      row >= 0
        ? { row, column: value - g.first }
        : { row: value - f.first, column: g.variables.indexOf(variable) };
  }
  const cited = new Set(pair ? [f.variables[pair.row], g.variables[pair.column]] : variables);
  return {
    caption: { text: CAPTIONS[kind], tone },
    toneOf: (x) => (cited.has(x) ? tone : null),
    pair,
  };
}
