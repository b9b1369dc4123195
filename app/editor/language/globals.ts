import { SCHEMES, type Scheme } from './reified.ts';

export interface GlobalHelp {
  readonly name: string;
  /** The first is the usual one. */
  readonly signatures: readonly string[];
  readonly meaning: string;
  /** The file that declares it. */
  readonly include: string;
  /** Whether `globals.mzn` declares it too. What Reify ships stays out of that file. */
  readonly isStandard: boolean;
  /** Absent where it is reified through its decomposition. */
  readonly scheme?: Scheme;
}

const VARS = 'array[int] of var int';
const INTS = 'array[int] of int';

function standard(
  name: string,
  parameters: string | string[],
  meaning: string,
  scheme?: Scheme,
): GlobalHelp {
  const signatures = [parameters].flat().map((list) => `${name}(${list})`);
  return { name, signatures, meaning, include: `${name}.mzn`, isStandard: true, scheme };
}

function shipped(...help: Parameters<typeof standard>): GlobalHelp {
  return { ...standard(...help), isStandard: false };
}

const X = `${VARS}: x`;
const XY = `${VARS}: x, ${VARS}: y`;
const TASKS = `${VARS}: start, ${VARS}: duration`;
const BOXES = `${XY}, ${VARS}: width, ${VARS}: height`;
const BOX_MATRICES = 'array[int, int] of var int: origin, array[int, int] of var int: size';
const CARDINALITIES = [
  `${X}, ${INTS}: cover, ${VARS}: counts`,
  `${X}, ${INTS}: cover, ${INTS}: low, ${INTS}: up`,
];

export const GLOBALS: readonly GlobalHelp[] = [
  standard('all_different', X, 'No two of `x` take the same value.', SCHEMES.allDifferent),
  standard('alldifferent', X, 'Another name for `all_different`.', SCHEMES.allDifferent),
  standard(
    'all_different_except',
    `${X}, set of int: except`,
    'No two of `x` take the same value, unless it is in `except`.',
    SCHEMES.allDifferentExcept,
  ),
  standard(
    'all_different_except_0',
    X,
    'No two of `x` take the same value, unless it is 0.',
    SCHEMES.allDifferentExcept,
  ),
  standard('all_equal', X, 'All of `x` take one value.', SCHEMES.allEqual),
  standard('member', `${X}, var int: value`, 'One of `x` equals `value`.', SCHEMES.member),
  ...Object.entries({
    count: 'Exactly',
    count_eq: 'Exactly',
    count_neq: 'Not exactly',
    count_lt: 'More than',
    count_leq: 'At least',
    count_gt: 'Fewer than',
    count_geq: 'At most',
  }).map(([name, words]) =>
    standard(
      name,
      `${X}, var int: value, var int: n`,
      `${words} \`n\` of \`x\` equal \`value\`. A variable \`value\` is decomposed.`,
      SCHEMES.count,
    ),
  ),
  ...Object.entries({ at_least: 'At least', at_most: 'At most', exactly: 'Exactly' }).map(
    ([name, words]) =>
      standard(
        name,
        `int: n, ${X}, int: value`,
        `${words} \`n\` of \`x\` equal \`value\`.`,
        SCHEMES.count,
      ),
  ),
  standard(
    'among',
    `var int: n, ${X}, set of int: values`,
    'Exactly `n` of `x` take one of `values`.',
    SCHEMES.count,
  ),
  standard('increasing', X, 'Each of `x` is at most the next.', SCHEMES.increasing),
  standard('strictly_increasing', X, 'Each of `x` is less than the next.', SCHEMES.increasing),
  standard('decreasing', X, 'Each of `x` is at least the next.', SCHEMES.increasing),
  standard('strictly_decreasing', X, 'Each of `x` is greater than the next.', SCHEMES.increasing),
  shipped('permutation', XY, '`y` holds the values of `x` in some order.', SCHEMES.permutation),
  shipped('same', XY, 'Another name for `permutation`.', SCHEMES.permutation),
  standard(
    'global_cardinality',
    CARDINALITIES,
    'Each value of `cover` occurs in `x` as often as its count says. Other values are free.',
    SCHEMES.globalCardinality,
  ),
  standard(
    'global_cardinality_closed',
    CARDINALITIES,
    'As `global_cardinality`, and `x` takes no value outside `cover`.',
    SCHEMES.globalCardinality,
  ),
  shipped(
    'atleast_nvalue',
    `var int: m, ${X}`,
    '`x` takes at least `m` different values.',
    SCHEMES.atLeastNvalue,
  ),
  shipped(
    'atmost_nvalue',
    `var int: m, ${X}`,
    '`x` takes at most `m` different values.',
    SCHEMES.atMostNvalue,
  ),
  standard('nvalue', `var int: m, ${X}`, '`x` takes exactly `m` different values.', SCHEMES.nvalue),
  standard(
    'cumulative',
    `${TASKS}, ${VARS}: height, var int: limit`,
    'At no time do the heights of the running tasks add up to more than `limit`.',
    SCHEMES.cumulative,
  ),
  standard(
    'disjunctive',
    TASKS,
    'No two tasks run at once. A task of duration 0 may lie anywhere.',
    SCHEMES.disjunctive,
  ),
  standard(
    'disjunctive_strict',
    TASKS,
    'No two tasks run at once, and none of duration 0 lies inside another.',
    SCHEMES.disjunctive,
  ),
  standard('diffn', BOXES, 'No two rectangles overlap.', SCHEMES.diffn),
  standard(
    'diffn_nonstrict',
    BOXES,
    'No two rectangles overlap. A flat one may lie anywhere.',
    SCHEMES.diffn,
  ),
  standard(
    'diffn_k',
    BOX_MATRICES,
    'No two boxes overlap. Each row is a box, and each column a dimension.',
    SCHEMES.diffn,
  ),
  standard(
    'circuit',
    X,
    'Going from each `i` to `x[i]` makes one tour of all the indices.',
    SCHEMES.circuit,
  ),
  shipped(
    'cumulative_ends',
    `${TASKS}, ${VARS}: finish, ${VARS}: height, var int: limit`,
    'As `cumulative`, and each task finishes at its start plus its duration.',
    SCHEMES.cumulative,
  ),
  standard(
    'cumulatives',
    `${TASKS}, ${VARS}: height, ${VARS}: machine, ${VARS}: bound, bool: is_upper`,
    'While a machine runs a task, its load keeps to its bound. Heights may be negative.',
    SCHEMES.cumulatives,
  ),
  standard(
    'diffn_nonstrict_k',
    BOX_MATRICES,
    'As `diffn_k`, and a flat box may lie anywhere.',
    SCHEMES.diffn,
  ),
  shipped(
    'change',
    `var int: c, ${X}, string: comparison`,
    'Exactly `c` neighbouring pairs of `x` satisfy the comparison, such as `">"`.',
    SCHEMES.change,
  ),
  standard('table', `${X}, array[int, int] of int: rows`, '`x` is one of `rows`.', SCHEMES.table),
  standard('lex_less', XY, '`x` comes before `y` in dictionary order.', SCHEMES.lex),
  standard('lex_lesseq', XY, '`x` equals `y` or comes before it in dictionary order.', SCHEMES.lex),
  standard('lex_greater', XY, '`x` comes after `y` in dictionary order.', SCHEMES.lex),
  standard(
    'lex_greatereq',
    XY,
    '`x` equals `y` or comes after it in dictionary order.',
    SCHEMES.lex,
  ),
  shipped('lex_different', XY, '`x` and `y` differ at some position.', SCHEMES.lexDifferent),

  standard(
    'bin_packing',
    `int: capacity, ${VARS}: bin, ${INTS}: weight`,
    'The items put in any one bin weigh at most `capacity`.',
  ),
  standard(
    'bin_packing_load',
    `${VARS}: load, ${VARS}: bin, ${INTS}: weight`,
    '`load[b]` is the weight of the items put in bin `b`.',
  ),
  standard('inverse', XY, '`x[i] = j` exactly when `y[j] = i`.'),
  standard(
    'knapsack',
    `${INTS}: weight, ${INTS}: profit, ${X}, var int: W, var int: P`,
    'Taking `x[i]` of each item weighs `W` and is worth `P`.',
  ),
  standard(
    'regular',
    `${X}, int: states, int: symbols, array[int, int] of int: next, int: first, set of int: final`,
    'The automaton accepts the word `x`.',
  ),
  standard('seq_precede_chain', X, 'Each value above 1 first occurs after the value below it has.'),
  standard(
    'sliding_sum',
    `int: low, int: up, int: width, ${X}`,
    'Every `width` neighbours of `x` add up to between `low` and `up`.',
  ),
  standard('sort', XY, '`y` is `x` in increasing order.'),
  standard('subcircuit', X, 'The indices with `x[i] != i` make one tour.'),
  standard('value_precede', `int: s, int: t, ${X}`, '`t` occurs in `x` only after `s` has.'),
];

export function globalNamed(name: string): GlobalHelp | undefined {
  return GLOBALS.find((global) => global.name === name);
}

/** Whether a model with these includes can call it. */
export function isIncluded(
  { include, isStandard }: GlobalHelp,
  includes: readonly string[],
): boolean {
  return includes.includes(include) || (isStandard && includes.includes('globals.mzn'));
}
