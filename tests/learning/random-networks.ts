/** Networks with few solutions and late failures, which is where nogoods are learnt. */
import fc from 'fast-check';
import { type ArgumentSketch, toInstance } from '../../solver-worker/audit/generators.ts';
import type { GlobalDefinition } from '../../solver-worker/constraints/definition.ts';
import { rangesOf } from '../../solver-worker/engine/ranges.ts';
import { Random } from '../../solver-worker/engine/search/value-choice.ts';
import { type Call, evaluatorOf, type Network } from './network.ts';

const dot = (as, xs) => as.reduce((sum, a, i) => sum + a * xs[i], 0);
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const references = (variables) => variables.map((variable) => ({ variable }));

const SAMPLES = 32;
const MOST_TRIES = 150;

/** Adds calls to some variables, and keeps an estimate of how many solutions are left. */
class Weaver {
  readonly calls: Call[] = [];
  private readonly random: Random;
  private expected: number;

  constructor(
    readonly domains: number[][],
    seed: number,
  ) {
    this.random = new Random(seed);
    this.expected = domains.reduce((size, { length }) => size * length, 1);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.random.below(items.length)];
  }

  /** Different ones, as far as there are any. */
  some<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    const take = () => left.splice(this.random.below(left.length), 1)[0];
    return times(Math.min(count, left.length), take);
  }

  valueOf(x: number): number {
    return this.pick(this.domains[x]);
  }

  /** Leaves out a call that less than a share of the assignments meet. */
  add(call: Call, leastShare: number): void {
    const { domains } = this;
    const sample = () => domains.map((_, x) => this.valueOf(x));
    const share = times(SAMPLES, sample).map(evaluatorOf(call)).filter(Boolean).length / SAMPLES;
    if (share < leastShare) return;
    this.calls.push(call);
    this.expected *= share;
  }

  /** Until about so many solutions are left. */
  tighten(solutions: number, next: () => Call): void {
    for (let tries = 0; tries < MOST_TRIES && this.expected > solutions; tries++)
      this.add(next(), 0.55);
  }

  linear(relation: 'ne' | 'le' | 'eq', variables: number[]): Call {
    const coefficients = variables.map(() => this.pick([-2, -1, -1, 1, 1, 3]));
    const values = variables.map((x) => this.valueOf(x));
    const args = [coefficients, references(variables), dot(coefficients, values)];
    const test = { ne: (a, b) => a !== b, le: (a, b) => a <= b, eq: (a, b) => a === b }[relation];
    return { predicate: `int_lin_${relation}`, args, holds: ([a, x, c]) => test(dot(a, x), c) };
  }
}

function reified({ predicate, args, holds, ...rest }: Call, b: number, isHalf: boolean): Call {
  return {
    ...rest,
    predicate: predicate + (isHalf ? '_imp' : '_reif'),
    args: [...args, { variable: b }],
    holds: (all) => (all.at(-1) === 1 ? holds(all) : isHalf || !holds(all)),
  };
}

/** A removal across the far ones is a single entry, and the farthest have no table of removals. */
const VALUES = [
  [0, 1, 2, 3, 4],
  [-2, -1, 0, 1, 2, 3],
  [-3, 0, 1, 2, 4, 7],
  [-200, -100, 0, 1, 100, 200, 300],
  [-9000, -3000, 0, 3000, 6000, 6001, 9000],
];

const INTEGERS = times(9, (x) => x);
const BOOLEANS = times(4, (b) => INTEGERS.length + b);
const OBJECTIVE = INTEGERS.length + BOOLEANS.length;

/** @param lateness The weight of the calls that prune only once nearly all is fixed. */
function mixedCall(weaver: Weaver, values: number[], lateness: number): Call {
  const some = (count) => weaver.some(INTEGERS, count);
  const reify = (call) => reified(call, weaver.pick(BOOLEANS), weaver.pick([false, false, true]));
  const maybe = (call) => (weaver.pick([false, true]) ? reify(call) : call);
  const call = (predicate, args, holds) => ({ predicate, args, holds });
  const [x, y, z] = references(some(3));
  const makers = [
    () => weaver.linear('ne', some(2)),
    ...times(lateness, () => () => weaver.linear('ne', some(3))),
    ...times(lateness, () => () => call('int_ne', [x, y], ([x, y]) => x !== y)),
    () => maybe(weaver.linear('le', some(weaver.pick([2, 3, 5])))),
    () => reify(weaver.linear('eq', some(weaver.pick([1, 2, 3])))),
    () => maybe(call('fzn_all_different_int', [[x, y, z]], ([x]) => new Set(x).size === x.length)),
    () => {
      const ranges = rangesOf(weaver.some(values, values.length - 2));
      const holds = ([x, set]) => set.some(([min, max]) => min <= x && x <= max);
      return reify(call('set_in', [x, { ranges }], holds));
    },
    () => {
      const row = () => [x, y].map(({ variable }) => weaver.valueOf(variable));
      const holds = ([[x, y], cells]) =>
        cells.some((cell, i) => i % 2 === 0 && cell === x && cells[i + 1] === y);
      return maybe(call('reify_table', [[x, y], times(24, row).flat()], holds));
    },
    () => {
      const [a, b, c] = references(weaver.some(BOOLEANS, 3));
      return call('bool_clause', [[a, b], [c]], ([[a, b], [c]]) => a + b >= c);
    },
  ];
  return weaver.pick(makers)();
}

/** Sums, tables and more, plain and reified, with a sum to optimise. */
export const mixedNetworks = fc.nat().map((seed): Network => {
  const dice = new Weaver([], seed);
  const values = dice.pick(VALUES);
  const domain = () => dice.some(values, dice.pick([4, 5])).sort((a, b) => a - b);
  const weaver = new Weaver([...INTEGERS.map(domain), ...BOOLEANS.map(() => [0, 1])], seed + 1);
  const lateness = dice.pick([1, 4, 10]);
  weaver.tighten(dice.pick([2, 30, 300]), () => mixedCall(weaver, values, lateness));

  const terms = dice.some(INTEGERS, 3);
  const [first, second, third] = terms.map((x) => weaver.domains[x]);
  const totals = first.flatMap((a) => second.flatMap((b) => third.map((c) => a + b - c)));
  const sum = {
    predicate: 'int_lin_eq',
    args: [[1, 1, -1, -1], references([...terms, OBJECTIVE]), 0],
    holds: ([a, x]) => dot(a, x) === 0,
  };
  const domains = [...weaver.domains, [...new Set(totals)].sort((a, b) => a - b)];
  return { domains, calls: [...weaver.calls, sum], objective: OBJECTIVE };
});

const CALLS = 3;
const SPACE = 1000;

/**
 * A few calls of one constraint on shared variables, among sums that fail late.
 * @param definition Of a global, which is then mostly reified.
 */
export function networksOf(
  call: Omit<Call, 'args'>,
  instances: fc.Arbitrary<readonly ArgumentSketch[]>,
  definition?: GlobalDefinition,
): fc.Arbitrary<Network> {
  const several = fc.array(instances, { minLength: CALLS, maxLength: CALLS });
  return fc.tuple(several, fc.nat()).map(([sketches, seed]) => {
    const dice = new Random(seed);
    const shared = (sketch) => {
      if (Array.isArray(sketch)) return sketch.map(shared);
      const isShared = sketch.pool !== undefined && dice.below(4) > 0;
      return isShared ? { ...sketch, repeats: dice.below(60) } : sketch;
    };
    const all = sketches.flatMap((sketch, i) => (i === 0 ? sketch : shared(sketch)));
    const { domains, args } = toInstance(all, SPACE);
    const weaver = new Weaver([...domains, ...times(CALLS, () => [0, 1])], seed + 1);
    let start = 0;
    sketches.forEach(({ length }, i) => {
      const plain = { ...call, args: args.slice(start, (start += length)) };
      const mode = definition ? weaver.pick(['full', 'full', 'half', 'posted']) : 'posted';
      const b = domains.length + i;
      weaver.add(mode === 'posted' ? plain : reified(plain, b, mode === 'half'), 1 / SAMPLES);
    });
    const open = weaver.domains.flatMap(({ length }, x) => (length > 1 ? [x] : []));
    weaver.tighten(6, () => weaver.linear('ne', weaver.some(open, weaver.pick([3, 4]))));
    return {
      domains: weaver.domains,
      calls: weaver.calls,
      definitions: definition && [definition],
    };
  });
}
