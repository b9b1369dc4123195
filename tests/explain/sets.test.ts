import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Exploration } from '../../solver-worker/explain/sets/exploration.ts';
import { Core, FIRST_EFFORT } from '../../solver-worker/explain/sets/core.ts';
import { Switchboard } from '../../solver-worker/explain/switchboard.ts';
import { readSwitches } from '../../solver-worker/explain/switches.ts';
import { parseFlatZinc } from '../../solver-worker/flatzinc/parse.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { DEPTH, SEED } from '../harness/index.ts';
import { tuplesOf } from '../support/tuples.ts';
import { enumerate, finish, maskOf, membersOf } from './support.ts';

const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

/** Each constraint is `x[a] + gap <= x[b]` or `x[a] + gap != x[b]`. */
function boardOf(size, max, constraints) {
  const lines = [
    ...Array.from({ length: size }, (_, x) => `var 0..${max}: x${x};`),
    ...constraints.flatMap((_, i) => [`var bool: b${i};`, `var bool: c${i} :: is_defined_var;`]),
    ...constraints.flatMap(([a, b, gap, relation], i) => [
      `constraint reify_declared_switch(${i}, [], b${i});`,
      `constraint bool_clause([c${i}], [b${i}]);`,
      `constraint int_lin_${relation}_reif([1, -1], [x${a}, x${b}], ${-gap}, c${i}) :: defines_var(c${i});`,
    ]),
    'solve satisfy;',
  ];
  const flat = parseFlatZinc(lines.join('\n'));
  const posting = { settings: DEFAULT_SETTINGS, extraGlobals: [] };
  return new Switchboard(flat, readSwitches(flat), posting);
}

it('finds every conflict and every fix, the smallest fix first', () => {
  const variable = fc.nat(4);
  const constraint = fc.tuple(variable, variable, fc.nat(1), fc.constantFrom('le', 'ne', 'ne'));
  const tuples = tuplesOf(Array(5).fill([0, 1, 2]));
  const property = fc.property(
    fc.array(constraint, { maxLength: 11, size: 'max' }),
    (constraints) => {
      const holdsAt =
        (x) =>
        ([a, b, gap, relation], i) =>
          (relation === 'le' ? x[a] + gap <= x[b] : x[a] + gap !== x[b]) ? i : [];
      const expected = enumerate(
        constraints.length,
        tuples.map((x) => maskOf(constraints.flatMap(holdsAt(x)))),
      );
      const board = boardOf(5, 2, constraints);
      const exploration = new Exploration(board);
      while (!exploration.isComplete) finish(exploration.step());
      for (const core of exploration.cores) finish(core.shrink(board));

      const conflicts = new Set(exploration.cores.map(({ members }) => maskOf(members)));
      const fixes = exploration.corrections.map(({ removed }) => removed);
      expect(ascending([...conflicts])).toEqual(expected.conflicts);
      expect(ascending(fixes.map(maskOf))).toEqual(expected.fixes);
      expect(fixes.map(({ length }) => length)).toEqual(
        ascending(fixes.map(({ length }) => length)),
      );
    },
  );
  fc.assert(property, { seed: SEED, numRuns: 150 * DEPTH });
});

it('rotates only to members that are necessary', () => {
  const chords = fc.array(fc.tuple(fc.nat(9), fc.nat(9), fc.nat(2)), { maxLength: 3 });
  let rotated = 0;
  const property = fc.property(chords, fc.integer({ min: 9, max: 30 }), (extra, max) => {
    const cycle = Array.from({ length: 10 }, (_, i) => [i, (i + 1) % 10, 1]);
    const arcs = [...cycle, ...extra].map((arc) => [...arc, 'le']);
    // Longest paths, which settle within a round for each variable if they ever do.
    const holds = (members) => {
      const x = Array(10).fill(0);
      for (let round = 0; round < 40; round++)
        for (const [a, b, gap] of members.map((i) => arcs[i])) x[b] = Math.max(x[b], x[a] + gap);
      return Math.max(...x) <= max;
    };
    const board = boardOf(10, max, arcs);
    const all = [...arcs.keys()];
    for (const missing of all) {
      const without = (member) => all.filter((i) => i !== member);
      if (finish(board.check(without(missing), Infinity)).kind !== 'satisfiable') continue;
      const found = finish(board.rotate(all, missing, new Set([missing])));
      expect(found.filter((member) => !holds(without(member)))).toEqual([]);
      rotated += found.length;
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 20 * DEPTH });
  expect(rotated).toBeGreaterThan(20);
});

it('proves a long cycle minimal with a few searches', () => {
  const cycle = Array.from({ length: 300 }, (_, i) => [i, (i + 1) % 300, 1, 'le']);
  const board = boardOf(300, 1000, cycle);
  const core = new Core([...cycle.keys()]);
  finish(core.shrink(board));
  expect([core.members.length, core.isMinimal]).toEqual([300, true]);
  expect(board.checks).toBeLessThan(5);
});

it('puts off a hard check, and keeps a member that cannot be decided', () => {
  const check = vi.fn(function* (subset, effort) {
    yield;
    if (!subset.includes(0)) return { kind: 'unknown', error: new Error('overflow') } as const;
    if (!subset.includes(3) && effort === FIRST_EFFORT) return { kind: 'unknown' } as const;
    if (!subset.includes(1)) return { kind: 'satisfiable', solution: '' } as const;
    return { kind: 'unsatisfiable', core: subset } as const;
  });
  const core = new Core(membersOf(0b1111));
  finish(core.shrinkOnce({ size: 4, check }));
  expect(core.members).toEqual([0, 1, 3]);
  finish(core.shrink({ size: 4, check }));
  expect([core.members, core.isMinimal, core.error?.message]).toEqual([[0, 1], false, 'overflow']);
});
