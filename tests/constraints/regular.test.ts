import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sentenceOf } from '../../app/narration/sentence.ts';
import { Wording } from '../../app/narration/wording.ts';
import { complementOf } from '../../solver-worker/algorithms/layered-complement.ts';
import { countingUp, unrolled } from '../../solver-worker/constraints/regular/diagrams.ts';
import { regularDefinitions } from '../../solver-worker/constraints/regular/index.ts';
import { regularPicture } from '../../solver-worker/constraints/regular/picture.ts';
import { rangesContain, rangesOf } from '../../solver-worker/engine/ranges.ts';
import { integerSet, listOf, terms, testGlobal } from '../harness/index.ts';
import { allSteps, sessionOf } from '../session/runs.ts';
import { solveWithReify } from '../support/models.ts';

const COMPLETE = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
};

function test(predicate, instances, holds, { name = predicate, runs = 60 } = {}) {
  const definition = regularDefinitions.find((candidate) => candidate.predicate === predicate);
  const claims = { paper: COMPLETE, strong: COMPLETE };
  testGlobal({ name, definition, instances, holds, claims, runs, space: 400 });
}

const pick = (min, max) => fc.noBias(fc.integer({ min, max }));
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const some = (values) => fc.noBias(fc.subarray(values));
const setOf = (values) => ({ ranges: rangesOf(values) });
const membersOf = (sets) => sets.flatMap((set, i) => rangesOf(set).flatMap((r) => [i + 1, ...r]));
const hasMember = (members, index, value) =>
  members.some(
    (i, at) => at % 3 === 0 && i === index && rangesContain([members.slice(at + 1)], value),
  );
/** Mostly within the symbols 1..3. */
const words = fc.oneof(terms({ min: 1, max: 3, maxLength: 5 }), terms({ min: 0, max: 4 }));

function runsDfa(x, [first, last], d, start, accepting) {
  let state = start;
  for (const symbol of x) {
    if (state === 0 || symbol < first || symbol > last) return false;
    state = d[(state - 1) * (last - first + 1) + symbol - first];
  }
  return rangesContain(accepting, state);
}

// The offset puts the states across two words of a bit set.
const dfas = fc
  .tuple(words, list(pick(0, 4), 12), some([1, 2, 3, 4]), fc.constantFrom(0, 29))
  .map(([x, d, accepting, offset]) => [
    x,
    offset + 4,
    3,
    [...new Array(3 * offset).fill(0), ...d.map((state) => state && state + offset)],
    offset + 1,
    setOf(accepting.map((state) => state + offset)),
  ]);
test('fzn_regular_dfa', dfas, ([x, , S, d, q0, F]) => runsDfa(x, [1, S], d, q0, F), { runs: 120 });

test(
  'fzn_regular_dfa_set',
  fc
    .tuple(terms({ min: -2, max: 1 }), list(pick(0, 3), 9), pick(1, 3), integerSet(1, 3))
    .map(([x, d, start, accepting]) => [x, 3, setOf([-1, 0, 1]), d, start, accepting]),
  ([x, , [S], d, q0, F]) => runsDfa(x, S, d, q0, F),
);

// The harness has no arrays of sets, and the engine reads them from their triples alone.
test(
  'fzn_regular_nfa_arcs',
  fc
    .tuple(words, list(some([1, 2, 3]), 9), some([1, 2, 3]))
    .map(([x, d, accepting]) => [x, 3, 3, [], 1, setOf(accepting), membersOf(d)]),
  ([x, , , , start, accepting, members]) => {
    const finishes = (state, i) =>
      i === x.length
        ? rangesContain(accepting, state)
        : x[i] >= 1 &&
          x[i] <= 3 &&
          [1, 2, 3].some(
            (to) => hasMember(members, 3 * state - 3 + x[i], to) && finishes(to, i + 1),
          );
    return finishes(start, 0);
  },
);

const LEVELS = [1, 2, 2, 3, 3];
const TAILS = [1, 1, 2, 2, 3, 3, 4, 5];
const HEADS = [2, 3, 4, 5, 4, 5, 0, 0];
const diagrams = (values, labels) =>
  fc
    .tuple(terms({ ...values, minLength: 3, maxLength: 3 }), list(some(labels), 8))
    .map(([x, sets]) => [x, 5, LEVELS, 8, TAILS, [], HEADS, membersOf(sets)]);
function reachesTerminal([x, , , , , , , members]) {
  const leads = (node, i) =>
    node === 0 ||
    TAILS.some(
      (tail, e) => tail === node && hasMember(members, e + 1, x[i]) && leads(HEADS[e], i + 1),
    );
  return leads(1, 0);
}
test('fzn_mdd_nondet_arcs', diagrams({ min: -1, max: 3 }, [-1, 0, 1, 2, 3]), reachesTerminal);
const WIDE = Array.from({ length: 61 }, (_, i) => i - 20);
test('fzn_mdd_nondet_arcs', diagrams({ min: -20, max: 40 }, WIDE), reachesTerminal, {
  name: 'mdd_nondet on wide domains',
  runs: 30,
});

const FAR = [-1000, -999, 0, 1, 1000];
const farWords = terms({ min: 0, max: 4, maxLength: 5 }).map((x) =>
  x.map((t) => (typeof t === 'number' ? FAR[t] : { ...t, values: t.values.map((v) => FAR[v]) })),
);

const precedes = (s, t, x) => x.every((value, i) => value !== t || x.slice(0, i).includes(s));
test(
  'fzn_value_precede_int',
  fc.tuple(pick(0, 2), pick(0, 2), terms({ min: -1, max: 2, maxLength: 5 })),
  ([s, t, x]) => precedes(s, t, x),
);
test(
  'fzn_value_precede_chain_int',
  fc.tuple(
    fc.oneof(listOf(pick(0, 3)), fc.shuffledSubarray([0, 1, 2, 3])),
    terms({ min: 0, max: 4 }),
  ),
  ([chain, x]) => chain.slice(1).every((t, k) => precedes(chain[k], t, x)),
);
test(
  'fzn_value_precede_chain_int',
  fc.tuple(fc.shuffledSubarray(FAR), farWords),
  ([chain, x]) => chain.slice(1).every((t, k) => precedes(chain[k], t, x)),
  { name: 'value_precede_chain on values far apart' },
);
test('fzn_seq_precede_chain_int', fc.tuple(terms({ min: -1, max: 5, maxLength: 5 })), ([x]) =>
  x.every((value) => value <= 1 || precedes(value - 1, value, x)),
);

describe('large calls', () => {
  /** The symbol that is `k` from the end is a 2: determinising needs 2 to the k states. */
  const fromEnd = (k) =>
    `regular_nfa(x, ${k + 1}, 2, array2d(1..${k + 1}, 1..2, [{1}, {1, 2}] ++
       [if q <= ${k} then {q + 1} else {} endif | q in 2..${k + 1}, s in 1..2]), 1, {${k + 1}})`;

  it('gives up determinising an automaton that would explode', () => {
    const arcs = (k) => [
      { from: 1, values: [1, 2], to: 1 },
      { from: 1, values: [2, 2], to: 2 },
      ...Array.from({ length: k - 1 }, (_, i) => ({ from: i + 2, values: [1, 2], to: i + 3 })),
    ];
    const graph = (k) =>
      unrolled({ stateCount: k + 1, arcs: arcs(k), start: 1, accepting: [[k + 1, k + 1]] }, 30)
        .graph;
    expect(complementOf(graph(4)).accepting).toHaveLength(2 ** 4 + 1);
    expect(complementOf(graph(28))).toBeNull();
  });

  it.each(['b', 'not b', 'true'])('stays right on such an automaton, given %s', async (known) => {
    const { solutions } = await solveWithReify(`include "regular_nfa.mzn";
      array[1..30] of var 1..2: x; var bool: b; var bool: c;
      constraint forall(i in 6..30)(x[i] = 1);
      constraint (c <-> ${fromEnd(28)}) /\\ (b -> c) /\\ (c -> b) /\\ (${known});`);
    expect(solutions).toHaveLength(known === 'true' ? 32 : 16);
    expect(solutions.filter(({ x, b }) => b !== (x[2] === 2))).toEqual([]);
  });

  it('takes labels and domains of any width', async () => {
    const { solutions } = await solveWithReify(`include "globals.mzn";
      array[1..2] of var int: x; var bool: b;
      constraint not mdd(x, 2, [1, 2], 2, [1, 2], [-1000000..1000000, -9..2000000000], [2, 0]);
      constraint abs(x[1] - 1000000) <= 1 /\\ abs(x[2] + 9) <= 1;
      constraint b <-> seq_precede_chain([x[2], x[1] - 1000000 + 1]);`);
    const found = solutions.map(({ x, b }) => `${x[0] - 1e6} ${x[1]} ${b}`).sort();
    expect(found).toEqual(['-1 -10 true', '0 -10 true', '1 -10 false', '1 -8 false', '1 -9 false']);
  });

  it('counts the partitions of a set by seq_precede_chain', async () => {
    const model = `include "globals.mzn"; array[1..7] of var 1..7: x; constraint seq_precede_chain(x);`;
    expect((await solveWithReify(model)).solutions).toHaveLength(877);
  });
});

it('says why a shift goes in the names of the model', async () => {
  const session = await sessionOf(`include "regular.mzn";
    enum Shift = {day, night, off}; array[1..3] of var Shift: r; var bool: b;
    array[1..3, Shift] of int: next = [| 1, 2, 1 | 0, 3, 1 | 0, 0, 1 |];
    constraint b <-> regular(r, 3, Shift, next, 1, 1..3);
    solve :: seq_search([bool_search([b], input_order, indomain_max),
      int_search(r, input_order, indomain_median)]) satisfy;`);
  const say = new Wording(session.model);
  expect(allSteps(session).map((step) => sentenceOf(step, say))).toContain(
    'r[3] loses day and night, so it becomes off, by regular(r, …), ' +
      'since every such word is rejected, given r[1] = night and r[2] ≠ off.',
  );
});

describe('the picture', () => {
  const declared = () => [[1, 2]];

  it('tells the paths that accept from those that are doomed or gone', () => {
    const present = (x) => (x === 0 ? [[1, 2]] : [[2, 2]]);
    const { links } = regularPicture([0, 1], countingUp(2, 2), declared, present);
    expect(links.map(({ position, from, to, prospect }) => [position, from, to, prospect])).toEqual(
      [
        [0, 1, 2, 'accepting'],
        [0, 1, 0, 'doomed'],
        [1, 2, 2, 'gone'],
        [1, 2, 3, 'accepting'],
      ],
    );
  });

  it('has only the first layers of a very long word', () => {
    const word = Array.from({ length: 5000 }, (_, x) => x);
    const { drawn, links } = regularPicture(word, countingUp(2, 5000), declared, declared);
    expect(drawn).toBeLessThan(5000);
    expect(links.at(-1).position).toBe(drawn - 1);
  });
});
