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
    paper: [
      'no two domains overlap',
      'two variables are fixed to one value, or there are fewer values than variables',
    ],
  },
  increasing: {
    negation: 'that some neighbouring pair is out of order',
    strong: [
      'the bounds put every neighbouring pair in order',
      'a greedy sweep finds no ordered choice of values',
    ],
    paper: [
      'the bounds put every neighbouring pair in order',
      'the bounds put some neighbouring pair out of order',
    ],
  },
  table: {
    negation: 'that the variables form none of the rows',
    strong: ['every assignment left is a row', 'every row has lost a value'],
  },
  lex: {
    negation: 'the opposite order',
    strong: ['even the worst case is in order', 'even the best case is out of order'],
  },
  permutation: {
    negation: 'that some value occurs more often on one side',
    strong: ['both sides are fixed and hold the same values', 'no matching pairs the two sides'],
  },
  globalCardinality: {
    negation: 'that some count is wrong',
    strong: ['every count is certain and right', 'no flow meets the bounds of the counts'],
    paper: ['every variable is fixed and it holds', 'no flow meets the bounds of the counts'],
  },
  count: {
    negation: 'the opposite comparison',
    strong: [
      'every count from the sure to the possible occurrences is right',
      'no count from the sure to the possible occurrences is right',
    ],
  },
  allDifferentExcept: {
    negation: 'that some two of the variables share a value that may not repeat',
    strong: [
      'no two domains share a value that may not repeat',
      'the variables that can take no exception have no matching',
    ],
  },
  allEqual: {
    negation: 'that some two neighbours differ',
    strong: ['all are fixed to one value', 'no value is in every domain'],
  },
  member: {
    negation: 'that each of `x` differs from `value`',
    strong: ['each choice of `value` has one of `x` fixed to it', 'none of `x` can equal `value`'],
  },
  atLeastNvalue: {
    negation: '`atmost_nvalue(m - 1, x)`',
    strong: [
      'fewer than `m` values cannot cover all the domains',
      'no matching reaches `m` values',
    ],
    paper: ['`m` of the domains overlap no other', 'no matching reaches `m` values'],
  },
  atMostNvalue: {
    negation: '`atleast_nvalue(m + 1, x)`',
    strong: ['no matching reaches more than `m` values', '`m` values cannot cover all the domains'],
  },
  nvalue: {
    negation: 'that the number of values is not `m`',
    strong: ['`atleast_nvalue` and `atmost_nvalue` both are', 'either of the two is'],
  },
  change: {
    negation: 'that the count is not `c`',
    strong: ['`c` is fixed and no other count is possible', 'no possible count is a value of `c`'],
  },
  lexDifferent: {
    negation: 'that the two lists are equal',
    strong: ['at some position the domains share no value', 'no position can differ'],
  },
  cumulatives: {
    negation: 'that some machine breaks its bound',
    strong: ['no possible load breaks a bound', 'some machine is certain to break its bound'],
  },
  cumulative: {
    negation: 'that the load passes the limit at some time',
    strong: [
      'the greatest possible load never passes the limit',
      'the compulsory load or the energy is too great, or a task has no place left',
    ],
    paper: [
      'the load stays within the limit with each task filling its whole window',
      'the compulsory parts pass the limit at every start of some task',
    ],
  },
  disjunctive: {
    negation: 'that some two tasks overlap',
    strong: ['no two tasks can overlap', 'the tasks can no longer all be placed apart'],
  },
  diffn: {
    negation: 'that some two boxes overlap',
    strong: [
      'no two boxes can overlap',
      'two boxes must overlap, a box has no place left, or the area is too small',
    ],
    paper: ['the bounds keep every two boxes apart', 'the bounds make two boxes overlap'],
  },
  circuit: {
    negation: 'that the successors make no single tour',
    strong: [
      'the successors are fixed and make one tour',
      'some nodes have no way out, or the successors cannot all differ',
    ],
  },
} as const satisfies Record<string, Scheme>;

const MINIMAL: Checks = [
  'every variable is fixed and it holds',
  'every variable is fixed and it fails',
];

/** In Markdown, what becomes of `B <-> c` under these settings. */
export function describeReification(
  scheme: Scheme | undefined,
  { strategy, watches }: Settings,
): string {
  if (scheme === undefined) {
    return 'Reify has no checks of its own for it. Under `<->` or `not` it becomes MiniZinc’s decomposition, and each small piece is reified.';
  }
  if (strategy === 'decomposition') {
    return 'Under the strategy `decomposition` it becomes MiniZinc’s small constraints, each reified on its own, as in other solvers.';
  }
  const byStrategy = {
    minimal: MINIMAL,
    paper: scheme.paper ?? scheme.strong,
    strong: scheme.strong,
  };
  const [entailed, disentailed] = byStrategy[strategy];
  return [
    `Reified whole, under \`${strategy}\`${watches ? ', with watches' : ''}:`,
    '',
    `- **Entailed** when ${entailed}.`,
    `- **Disentailed** when ${disentailed}.`,
    `- **Negated** by posting ${scheme.negation}.`,
  ].join('\n');
}
