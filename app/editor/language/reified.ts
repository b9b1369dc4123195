import type { Settings } from '../../../solver-worker/api.ts';

/** What an entailment check and a disentailment check wait for. Each reads after "when". */
type Checks = readonly [entailed: string, disentailed: string];

/** How a family of constraints is reified. Without `paper`, the checks are the same under both. */
export interface Scheme {
  readonly negation: string;
  readonly strong: Checks;
  readonly paper?: Checks;
}

export const SCHEMES = {
  allDifferent: {
    negation: 'that some two of the variables are equal',
    strong: ['no two domains share a value', 'no matching gives each variable a value of its own'],
    paper: ['no two domains overlap', 'two variables are fixed to one value, or there are fewer values than variables'],
  },
  increasing: {
    negation: 'that some neighbouring pair is out of order',
    strong: ['the bounds put every neighbouring pair in order', 'a greedy sweep finds no ordered choice of values'],
    paper: ['the bounds put every neighbouring pair in order', 'the bounds put some neighbouring pair out of order'],
  },
  permutation: {
    negation: 'that some value occurs more often on one side',
    strong: ['both sides are fixed and hold the same values', 'no matching pairs the two sides'],
  },
  globalCardinality: {
    negation: 'that some count is wrong',
    strong: ['every count is certain and right', 'no flow meets the bounds of the counts'],
  },
  nvalue: {
    negation: 'the opposite bound on the number of values',
    strong: ['every choice of values keeps to the bound', 'no choice of values can keep to it'],
  },
  cumulative: {
    negation: 'that the load passes the limit at some time',
    strong: ['the greatest possible load never passes the limit', 'the compulsory load or the energy is too great, or a task has no place left'],
    paper: ['the load stays within the limit with each task filling its whole window', 'the compulsory parts alone pass the limit'],
  },
  disjunctive: {
    negation: 'that some two tasks overlap',
    strong: ['no two tasks can overlap', 'the tasks can no longer all be placed apart'],
  },
  diffn: {
    negation: 'that some two boxes overlap',
    strong: ['no two boxes can overlap', 'two boxes must overlap, a box has no place left, or the area is too small'],
    paper: ['the bounds keep every two boxes apart', 'the bounds make two boxes overlap'],
  },
  circuit: {
    negation: 'that the successors make no single tour',
    strong: ['the successors are fixed and make one tour', 'the remaining arcs are seen to hold no tour'],
  },
} as const satisfies Record<string, Scheme>;

const MINIMAL: Checks = ['every variable is fixed and it holds', 'every variable is fixed and it fails'];

/** In Markdown, what becomes of `B <-> c` under these settings. */
export function describeReification(scheme: Scheme | undefined, { strategy, watches }: Settings): string {
  if (scheme === undefined) {
    return 'Reify has no checks of its own for it. Under `<->` or `not` it becomes MiniZinc’s decomposition, and each small piece is reified.';
  }
  if (strategy === 'decomposition') {
    return 'Under the strategy `decomposition` it becomes MiniZinc’s small constraints, each reified on its own, as in other solvers.';
  }
  const byStrategy = { minimal: MINIMAL, paper: scheme.paper ?? scheme.strong, strong: scheme.strong };
  const [entailed, disentailed] = byStrategy[strategy];
  return [
    `Reified as one constraint, under the strategy \`${strategy}\`:`,
    '',
    `- **Entailed** when ${entailed}.`,
    `- **Disentailed** when ${disentailed}.`,
    `- A true B posts it; a false B posts ${scheme.negation}.`,
    watches ? '- Each check sleeps until one of its watches fires.' : '- Watches are off: both checks run at every change.',
  ].join('\n');
}
