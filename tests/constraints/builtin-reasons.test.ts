import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allows } from '../../solver-worker/engine/atoms.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { rangesContain, valuesOf } from '../../solver-worker/engine/ranges.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS, ENGINE_OPTIONS } from '../../solver-worker/run.ts';
import { Tracer } from '../../solver-worker/trace/tracer.ts';
import { DEPTH, SEED } from '../harness/index.ts';

const v = (variable) => ({ variable });

/** The prunings and failures of propagating once, after all the moves. */
function eventsOf(domains, calls, moves, options = ENGINE_OPTIONS.faithful) {
  const engine = new Engine(options);
  for (const domain of domains) engine.addVariable([domain]);
  for (const [name, ...args] of calls) postConstraint(engine, { name, args }, DEFAULT_SETTINGS);
  fc.pre(moves.every((move) => engine.impose(...move)));
  const events = [];
  new Tracer(engine, (event) => {
    if (event.type === 'prune' || event.type === 'fail') events.push(event);
  });
  engine.propagate();
  return events;
}

const spell = ({ variable, relation, value }) => `v${variable} ${relation} ${value}`;
const atomsOf = (event) => event.cause.reason.atoms.map(spell);
const satisfies = (tuple, atoms) => atoms.every((atom) => allows(atom, tuple[atom.variable]));
const digits = (count) => new Array(count).fill([0, 9]);

describe('sums', () => {
  it('x + 3 <= y rests on one bound, and claims the new bound outright', () => {
    const moves = [
      [0, '>=', 2],
      [0, '!=', 4],
      [1, '>=', 1],
      [1, '<=', 8],
    ];
    const events = eventsOf(digits(2), [['int_lin_le', [1, -1], [v(0), v(1)], -3]], moves);
    expect(events.map((event) => [spell(event.claim), atomsOf(event)])).toEqual([
      ['v0 <= 5', ['v1 <= 8']],
      ['v1 >= 5', ['v0 >= 2']],
    ]);
  });

  it('slack drops one bound and weakens another', () => {
    const call = ['int_lin_le', [5, 1, 1], [v(0), v(1), v(2)], 13];
    const [first] = eventsOf(
      digits(3),
      [call],
      [
        [1, '>=', 1],
        [2, '>=', 6],
      ],
    );
    expect([spell(first.claim), atomsOf(first)]).toEqual(['v0 <= 1', ['v1 >= 0', 'v2 >= 4']]);
  });

  it('a long sum recites no declared bound', () => {
    const terms = Array.from({ length: 1000 }, (_, i) => v(i));
    const call = ['int_lin_le', terms.map(() => 1), terms, 12];
    const events = eventsOf(digits(1000), [call], [[7, '>=', 4]]);
    expect(events).toHaveLength(999);
    expect(new Set(events.map((event) => atomsOf(event).join()))).toEqual(new Set(['v7 >= 4']));
  });
});

it('element blames only the index values that gave the lost result', () => {
  const call = ['array_int_element', v(0), [5, 7, 7, 9, 8, 8], v(1)];
  const events = eventsOf(
    [
      [1, 6],
      [7, 9],
    ],
    [call],
    [
      [0, '!=', 2],
      [0, '!=', 4],
    ],
  );
  expect(events.filter(({ variable }) => variable === 1).map(atomsOf)).toEqual([['v0 != 4']]);
});

const move = (variable, value) =>
  fc.tuple(variable, fc.constantFrom('<=', '>=', '<=', '>=', '='), value);
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

describe('on domains too wide for a reason to search them through', () => {
  const domains = [
    [-150, 200],
    [-9, 12],
    [-300, 300],
  ];
  const moves = fc.array(
    fc.oneof(
      ...domains.map((ends, x) => move(fc.constant(x), between(...ends))),
      move(fc.constant(2), between(-9, 9)),
    ),
    { minLength: 1, maxLength: 4 },
  );

  it.each([
    ['int_times', (x, y) => x * y],
    ['int_div', (x, y) => Math.trunc(x / y)],
    ['int_mod', (x, y) => x % y],
    ['int_pow', (x, y) => (y < 0 ? (x === 0 ? NaN : Math.trunc(1 / x ** -y)) : x ** y)],
    ['int_lin_eq', (x, y) => 2 * x + 7 * y, [[2, 7, -1], [v(0), v(1), v(2)], 0]],
  ])('the atoms of %s imply its prunings', (name, compute, args = [v(0), v(1), v(2)]) => {
    const solutions = valuesOf([domains[0]])
      .flatMap((x) => valuesOf([domains[1]]).map((y) => [x, y, compute(x, y)]))
      .filter(([, , z]) => Math.abs(z) <= 300);
    const isSound = (moves) => {
      for (const { type, variable, claim, removed, cause } of eventsOf(
        domains,
        [[name, ...args]],
        moves,
      )) {
        const isLost = (tuple) =>
          type === 'fail' ||
          (claim ? !allows(claim, tuple[variable]) : rangesContain(removed, tuple[variable]));
        expect(
          solutions.find((tuple) => isLost(tuple) && satisfies(tuple, cause.reason.atoms)),
        ).toBeUndefined();
      }
    };
    fc.assert(fc.property(moves, isSound), { seed: SEED, numRuns: 60 * DEPTH });
  });
});

describe('a cycle of differences', () => {
  // Variables 0 to 2 are wide, 3 and 4 are small terms, and 5 to 7 are the links' Booleans.
  const domains = [...new Array(3).fill([0, 1e6]), [-1, 2], [-1, 2], [0, 1], [0, 1], [0, 1]];

  /** Each is a call, and the range to which it confines `late - early` once the rest is fixed. */
  const LINKS = [
    (early, late, b, gap) => ({
      call: ['int_lin_le_reif', [1, -1], [early, late], -gap, b],
      range: (at) => (at(b) ? [gap, Infinity] : [-Infinity, gap - 1]),
    }),
    (early, late, b, gap) => ({
      call: ['int_lin_le_reif', [-1, 1], [early, late], gap, b],
      range: (at) => (at(b) ? [-Infinity, gap] : [gap + 1, Infinity]),
    }),
    (early, late, b, gap) => ({
      call: ['int_lin_eq_imp', [-1, 1], [early, late], gap, b],
      range: (at) => (at(b) ? [gap, gap] : [-Infinity, Infinity]),
    }),
    (early, late, b, gap, term) => ({
      call: ['int_lin_le_reif', [2, 3, -2], [early, term, late], -gap, b],
      range: (at) => {
        const least = Math.ceil((3 * at(term) + gap) / 2);
        return at(b) ? [least, Infinity] : [-Infinity, least - 1];
      },
    }),
    (early, late, b, gap, term) => ({
      call: ['int_lin_eq_imp', [1, -1, -1], [late, early, term], gap, b],
      range: (at) => (at(b) ? [at(term) + gap, at(term) + gap] : [-Infinity, Infinity]),
    }),
    (early, late, _b, _gap, term) => ({
      call: ['int_plus', early, term, late],
      range: (at) => [at(term), at(term)],
    }),
  ];
  const link = fc.tuple(between(0, LINKS.length - 1), between(-2, 2), between(3, 4));
  const rings = fc.tuple(link, link, link);
  const bits = fc.tuple(
    ...[5, 6, 7].map((b) =>
      fc.tuple(fc.constant(b), fc.constant('='), fc.noBias(fc.constantFrom(1, 1, 1, 0))),
    ),
  );
  const moves = fc.array(move(between(3, 4), between(-1, 2)), { maxLength: 3 });
  const tuples = domains
    .slice(3)
    .reduce(
      (starts, ends) =>
        starts.flatMap((start) => valuesOf([ends]).map((value) => [...start, value])),
      [[0, 0, 0]],
    );

  it(
    'fails on atoms that hold, and that leave the ring no way to close',
    () => {
      let cycles = 0;
      const isSound = (ring, bits, moves) => {
        const links = ring.map(([kind, gap, term], i) =>
          LINKS[kind](v(i), v((i + 1) % 3), v(5 + i), gap, v(term)),
        );
        const events = eventsOf(
          domains,
          links.map(({ call }) => call),
          [...bits, ...moves],
          ENGINE_OPTIONS.fast,
        );
        const cause = events.at(-1)?.cause;
        if (cause?.by !== 'cycle') return;
        cycles++;
        const { atoms } = cause.reason;
        expect(atoms.filter(({ variable }) => variable < 3)).toEqual([]);
        const imposed = [...bits, ...moves].map(([variable, relation, value]) => ({
          variable,
          relation,
          value,
        }));
        const isLeft = (tuple) =>
          satisfies(tuple, imposed) &&
          events.every(
            ({ variable, removed = [] }) =>
              !(variable >= 3 && rangesContain(removed, tuple[variable])),
          );
        expect(tuples.filter(isLeft).every((tuple) => satisfies(tuple, atoms))).toBe(true);
        const closes = (tuple) => {
          const ranges = links.map(({ range }) => range(({ variable }) => tuple[variable]));
          const total = (side) => ranges.reduce((sum, range) => sum + range[side], 0);
          return total(0) <= 0 && total(1) >= 0;
        };
        expect(tuples.find((tuple) => satisfies(tuple, atoms) && closes(tuple))).toBeUndefined();
      };
      fc.assert(fc.property(rings, bits, moves, isSound), { seed: SEED, numRuns: 300 * DEPTH });
      expect(cycles).toBeGreaterThan(25);
    },
    60_000 * DEPTH,
  );
});
