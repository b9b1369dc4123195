import { median } from '../../solver-worker/experiment/experiment.ts';
import { parseFlatZinc } from '../../solver-worker/flatzinc/parse.ts';
import { now, type Options, printHeader, printRow } from './measure.ts';
import { searchModel } from './search-model.ts';

interface Case {
  name: string;
  size: number;
  /** The worst cost of a propagator run, and the power of the size in it. */
  cost: string;
  power: number;
  /** FlatZinc without a solve item. */
  model(size: number): string;
}

/** Shorter searches are repeated to fill this many seconds. */
const LEAST_TIME = 0.2;

const list = (n: number, item: (i: number) => unknown) =>
  `[${Array.from({ length: n }, (_, i) => item(i))}]`;
const array = (name: string, n: number, domain: string) =>
  Array.from({ length: n }, (_, i) => `var ${domain}: ${name}${i};`).join('\n') +
  `array [1..${n}] of var int: ${name} = ${list(n, (i) => name + i)};`;
const over = (n: number, domain: string, constraint: string) =>
  `${array('x', n, domain)} constraint ${constraint};`;

const tasks = (n: number, scale: number) =>
  `x, ${list(n, (i) => scale * (2 + (i % 5)))}, ${list(n, (i) => 1 + (i % 3))}, 4`;

/** Different rows of five digits in base 12. */
const rows = (n: number) =>
  list(5 * n, (i) => Math.floor((Math.floor(i / 5) * 7919) / 12 ** (i % 5)) % 12);

const automaton = (length: number, states: number) => {
  const next = list(4 * states, (i) => 1 + ((7 * i + 3) % states));
  return `var bool: b; ${over(length, '1..4', `fzn_regular_dfa_reif(x, ${states}, 4, ${next}, 1, 1..${states >> 1}, b)`)}`;
};

const CASES: Case[] = [
  {
    name: 'linear equation, variables',
    size: 500,
    cost: 'n',
    power: 1,
    model: (n) => over(n, '0..3', `int_lin_eq(${list(n, (i) => 1 + (i % 2))}, x, ${n})`),
  },
  {
    name: 'increasing, variables',
    size: 100,
    cost: 'n',
    power: 1,
    model: (n) => over(n, `1..${2 * n}`, 'fzn_strictly_increasing_int(x)'),
  },
  {
    name: 'all_different, variables and values',
    size: 30,
    cost: 'n²',
    power: 2,
    model: (n) => over(n, `1..${n}`, 'fzn_all_different_int(x)'),
  },
  {
    name: 'permutation, variables and values',
    size: 15,
    cost: 'n²',
    power: 2,
    model: (n) => array('y', n, `1..${n}`) + over(n, `1..${n}`, 'fzn_permutation(x, y)'),
  },
  {
    name: 'global_cardinality, variables',
    size: 50,
    cost: 'n²',
    power: 2,
    model: (n) =>
      over(
        n,
        '1..5',
        `fzn_global_cardinality_low_up(x, [1,2,3,4,5], ${list(5, () => n / 5)}, ${list(5, () => n / 5)})`,
      ),
  },
  {
    name: 'atleast_nvalue, variables and values',
    size: 30,
    cost: 'n²',
    power: 2,
    model: (n) => over(n, `1..${n}`, `fzn_atleast_nvalue(${n - 2}, x)`),
  },
  {
    name: 'circuit, nodes',
    size: 30,
    cost: 'n²',
    power: 2,
    model: (n) => over(n, `1..${n}`, 'fzn_circuit_from(x, 1)'),
  },
  {
    name: 'diffn, boxes',
    size: 10,
    cost: 'n²',
    power: 2,
    model: (n) =>
      array('y', n, `0..${3 * n}`) +
      over(
        n,
        '0..9',
        `fzn_diffn(x, y, ${list(n, (i) => 1 + (i % 3))}, ${list(n, (i) => 1 + (i % 2))})`,
      ),
  },
  {
    name: 'cumulative, tasks',
    size: 30,
    cost: 'n²',
    power: 2,
    model: (n) => over(n, `0..${6 * n}`, `fzn_cumulative(${tasks(n, 1)})`),
  },
  {
    name: 'cumulative, horizon',
    size: 30_000,
    cost: '1',
    power: 0,
    model: (horizon) => over(30, `0..${horizon}`, `fzn_cumulative(${tasks(30, horizon / 150)})`),
  },
  {
    name: 'reified cumulative, horizon',
    size: 30_000,
    cost: '1',
    power: 0,
    model: (horizon) =>
      `var bool: b; ${over(30, `0..${horizon}`, `fzn_cumulative_reif(${tasks(30, horizon / 150)}, b)`)}`,
  },
  {
    name: 'reified table, rows',
    size: 2000,
    cost: 'n',
    power: 1,
    model: (n) => `var bool: b; ${over(5, '0..11', `fzn_table_int_rows_reif(x, ${rows(n)}, b)`)}`,
  },
  {
    name: 'reified regular, length',
    size: 100,
    cost: 'n',
    power: 1,
    model: (n) => automaton(n, 20),
  },
  {
    name: 'reified regular, transitions',
    size: 200,
    cost: 'n',
    power: 1,
    model: (n) => automaton(100, n / 4),
  },
];

/** The time of a search node on the way to a first solution, at some size and at ten times it. */
export function measureGrowth(options: Options) {
  printHeader(
    'What grows',
    'From',
    'Node, µs',
    'At ten times, µs',
    'Ratio',
    'Cost',
    'Ratio allowed',
  );
  for (const { name, size, cost, power, model } of CASES) {
    const models = [size, 10 * size].map((n) =>
      parseFlatZinc(`${model(n)} solve :: int_search(x, input_order, indomain_min) satisfy;`),
    );
    const timePerNode = (flat: (typeof models)[number]) => {
      const start = now(options);
      let nodes = 0;
      while (now(options) - start < LEAST_TIME) {
        nodes += searchModel(flat, false, () => now(options) - start > options.cap).nodes;
      }
      return (1e6 * (now(options) - start)) / nodes;
    };
    // The first turn warms the code up.
    const turns = Array.from({ length: options.runs + 1 }, () => models.map(timePerNode)).slice(1);
    const [small, large] = [0, 1].map((i) => median(turns.map((turn) => turn[i])));
    printRow(
      name,
      size,
      small.toFixed(1),
      large.toFixed(1),
      (large / small).toFixed(1),
      cost,
      10 ** power,
    );
  }
}
