import type { Domains, Var } from '../domains.ts';
import type { Random } from './value-choice.ts';

export interface Knowledge {
  readonly domains: Domains;
  readonly random: Random;
  /** Per variable, the number of constraints over it. */
  readonly degrees: Int32Array;
  /** Per variable, the number of failures of propagators over it. */
  readonly failures: Float64Array;
}

/** The unfixed variable of least score is chosen, and the first among equals. */
export type Score = (knowledge: Knowledge, x: Var) => number;

const SCORES = {
  input_order: null,
  first_fail: ({ domains }, x) => domains.size(x),
  anti_first_fail: ({ domains }, x) => -domains.size(x),
  smallest: ({ domains }, x) => domains.min(x),
  largest: ({ domains }, x) => -domains.max(x),
  smallest_largest: ({ domains }, x) => domains.max(x),
  largest_smallest: ({ domains }, x) => -domains.min(x),
  occurrence: ({ degrees }, x) => -degrees[x],
  most_constrained: ({ domains, degrees }, x) => domains.size(x) + 1 / (degrees[x] + 2),
  max_regret: ({ domains }, x) => domains.min(x) - domains.next(x, domains.min(x)),
  dom_w_deg: ({ domains, degrees, failures }, x) =>
    domains.size(x) / (1 + degrees[x] + failures[x]),
  random_order: ({ random }) => random.below(2 ** 30),
} satisfies Record<string, Score | null>;

export type VariableChoice = keyof typeof SCORES;

export function isVariableChoice(name: string): name is VariableChoice {
  return Object.hasOwn(SCORES, name);
}

/** Null when the first unfixed variable is the choice. */
export function scoreOf(choice: VariableChoice): Score | null {
  return SCORES[choice];
}
