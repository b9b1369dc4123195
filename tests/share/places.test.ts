import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { allSteps, flatProgram, MIXED, move, named, specOf } from '../session/runs.ts';
import { find, golomb, linkTo, PIGEONS, placeAt, SMALL_WINDOW, start } from './places.ts';

const flatSpec = (text) => ({ program: flatProgram(text), settings: DEFAULT_SETTINGS, moves: [] });
const stepWhere = (session, isIt) => allSteps(session).find(({ event }) => isIt(event)).step;
const eventAt = (session, step) => session.frameAt(step).current.event;
const pathAt = (session, step) =>
  session
    .frameAt(step)
    .path.map(
      ({ event: e }) => `${session.model.variables[e.variable].name}${e.relation}${e.value}`,
    );

/** Each place is opened in a session of its own, as a link is. */
function expectRoundTrips(spec, steps, window = undefined, deadline = Infinity) {
  const source = start(spec, window);
  const missed = steps.flatMap((step) => {
    const found = find(start(spec, window, source.model), placeAt(source, step), deadline);
    return found.step === step && found.match === 'exact' ? [] : [{ step, found }];
  });
  expect(missed.slice(0, 3)).toEqual([]);
}

const EITHER = `include "all_different.mzn";
array[1..3] of var 1..3: x;
var bool: B;
constraint B <-> all_different(x);
constraint x[1] + x[2] + x[3] != 6 \\/ x[1] * x[2] = 6;
solve :: int_search([x[1], B, x[2], x[3]], input_order, indomain_min) satisfy;`;

describe('under the same engine', () => {
  test('every step of a run is found again', async () => {
    const types = new Set();
    for (const [source, settings, moves] of [
      [EITHER, {}, []],
      [EITHER, { strategy: 'paper', watches: false }, [move('x[1]', '!=', 2)]],
      [EITHER, { strategy: 'decomposition', engine: 'fast' }, []],
      [
        EITHER,
        {},
        [move('x[1]', '=', 1), move('B', '=', 1), move('x[2]', '=', 2), move('x[3]', '=', 3)],
      ],
      [MIXED, { engine: 'fast' }, [move('x[1]', '>=', 3), move('gone', '=', 1), move('B', '=', 0)]],
      [golomb(4), {}, []],
    ]) {
      const spec = await specOf(source, settings, moves);
      const steps = allSteps(start(spec));
      for (const { event } of steps) types.add(event.type);
      expectRoundTrips(
        spec,
        steps.map(({ step }) => step),
      );
    }
    expect([...types].sort().join(' ')).toBe(
      'backtrack check decision done fail fire fixpoint move post prune solution verdict watch',
    );
  });

  test('the passes of a search with restarts are told apart', async () => {
    const spec = await specOf(PIGEONS, { engine: 'fast' });
    const steps = allSteps(start(spec));
    const restarts = steps.filter(({ event }) => event.restart).map(({ step }) => step);
    expect(restarts.length).toBeGreaterThan(1);
    const around = restarts
      .slice(0, 2)
      .flatMap((at) => Array.from({ length: 12 }, (_, i) => at - 3 + i));
    const spread = steps.filter(({ step }) => step % 499 === 0).map(({ step }) => step);
    expectRoundTrips(spec, [...around, ...spread, steps.length]);

    // The number of a node is only a hint: without it, every place has to be scouted for.
    const session = start(spec);
    for (const step of around) {
      const found = find(start(spec), { ...placeAt(session, step), node: 9999 });
      expect(found).toMatchObject({ step, match: 'exact' });
    }
  });

  test.each([
    ['an objective', golomb(5), { learning: 'on' }],
    ['restarts', PIGEONS, { learning: 'on', engine: 'fast' }],
    ['all solutions', MIXED, { learning: 'on', freeSearch: true, seed: 2 }],
  ])('a search that learns, with %s, is retraced', async (_, source, settings) => {
    const spec = await specOf(source, settings);
    const session = start(spec);
    const steps = session.steps(1, 12_000);
    const byType = Object.values(
      steps.reduce((all, step) => ((all[step.event.type] ??= []).push(step), all), {}),
    );
    expect(byType.map(([{ event }]) => event.type)).toContain('learn');
    for (const ofType of byType) {
      for (const { step } of [ofType[ofType.length >> 1], ofType.at(-1)]) {
        const found = find(start(spec), { ...placeAt(session, step), node: 9999 });
        expect(found).toMatchObject({ step, match: 'exact' });
      }
    }
  });

  test('a place beyond the window is found in slices, and described alike from any window', async () => {
    const spec = await specOf(golomb(6));
    const whole = start(spec);
    const last = whole.frameAt(Infinity).step;
    const steps = fc.sample(fc.integer({ min: 1, max: last }), { seed: 4, numRuns: 8 });
    const window = { steps: 1000, bytes: 1e9, overlap: 100 };
    expect(last).toBeGreaterThan(4 * window.steps);
    expectRoundTrips(spec, [...steps, last], window, -Infinity);

    const moving = start(spec, window);
    for (const step of steps) expect(placeAt(moving, step)).toEqual(placeAt(whole, step));
    for (const step of [...steps, 1]) expect(find(moving, placeAt(whole, step)).step).toBe(step);
  });

  test('a small window loses no step of a run with moves', async () => {
    const spec = await specOf(MIXED, {}, [move('x[2]', '!=', 1)]);
    const steps = allSteps(start(spec)).map(({ step }) => step);
    expect(steps.length).toBeGreaterThan(2 * SMALL_WINDOW.steps);
    expectRoundTrips(
      spec,
      steps.filter((step) => step % 3 === 0),
      SMALL_WINDOW,
    );
  });

  test('a deep place is found untraced, and one in the window without a replay', async () => {
    const spec = await specOf(golomb(9), { engine: 'fast' });
    const source = start(spec);
    const request = { kind: 'node', number: 3000, describes: true };
    const { step, place } = seek(source, request, Infinity);
    const session = start(spec);
    const progress = [];
    let result = { rest: { kind: 'place', place } };
    while (result.rest) progress.push((result = seek(session, result.rest, 0)).progress ?? []);
    expect(result).toMatchObject({ step, match: 'exact' });
    expect(session.trace.first).toBeGreaterThan(step / 2);
    expect(Math.max(...progress.flat())).toBeGreaterThan(0.9);

    const { execution } = session;
    execution.again = () => expect.unreachable();
    expect(find(session, placeAt(source, step - 300)).step).toBe(step - 300);
    expect(session.execution).toBe(execution);
  });

  test('100,000 refusals of one variable are one leg', () => {
    const spec = flatSpec(`var 1..200000: x :: output_var;
      solve :: int_search([x], input_order, indomain_min, complete) satisfy;`);
    const request = { kind: 'solution', number: 100_001, describes: true };
    const { step, place } = seek(start(spec), request, Infinity);
    expect(place.path).toEqual([
      ['x', '!=', 1, 100_000],
      ['x', '=', 100_001],
    ]);
    expect(find(start(spec), place)).toMatchObject({ step, match: 'exact' });
  });

  test('a path through thousands of variables makes a short link', () => {
    const names = Array.from({ length: 3000 }, (_, i) => `x${i}`);
    const spec = flatSpec(`${names.map((x) => `var 0..1: ${x} :: output_var;`).join('\n')}
      solve :: int_search([${names}], input_order, indomain_min, complete) satisfy;`);
    const source = start(spec);
    for (const number of [1, 2, 11]) {
      const { step, place } = seek(source, { kind: 'solution', number, describes: true }, Infinity);
      expect(linkTo(place).length).toBeLessThan(800);
      expect(find(start(spec), place)).toMatchObject({ step, match: 'exact' });
    }
  });
});

describe('under another engine', () => {
  const TIGHT = `include "all_different.mzn";
var 1..2: a; var 1..2: b; var 1..4: c; var 1..5: d;
constraint all_different([a, b, c, d]);
solve :: int_search([c, d, a, b], input_order, indomain_min) satisfy;`;
  const pair = async (source, from, to) => [
    start(await specOf(source, from)),
    start(await specOf(source, to)),
  ];
  const WEAK = { strategy: 'decomposition' };

  test("a global's pruning is its decomposition's", async () => {
    const [native, decomposed] = await pair(TIGHT, {}, WEAK);
    for (const session of [native, decomposed]) session.settle(Infinity);
    const moves = [move('a', '=', 1)];
    const [from, to] = [decomposed.withMoves(moves), native.withMoves(moves)];
    const losesOne = (session) => (e) => e.type === 'prune' && e.variable === named(session, 'b');
    const found = find(to, placeAt(from, stepWhere(from, losesOne(from))));
    expect(found).toMatchObject({ step: stepWhere(to, losesOne(to)), match: 'exact' });
  });

  test('a solution is found below fewer decisions, or more', async () => {
    for (const [from, to] of [await pair(TIGHT, WEAK, {}), await pair(TIGHT, {}, WEAK)]) {
      const solutions = allSteps(from).filter(({ event }) => event.type === 'solution');
      expect(solutions.length).toBe(8);
      for (const { step } of solutions) {
        const found = find(to, placeAt(from, step));
        expect(found.match).toBe('other-path');
        expect(eventAt(to, found.step).type).toBe('solution');
        expect(to.solutionAt(found.step)).toBe(from.solutionAt(step));
      }
    }
  });

  test('a branch that is never taken opens at the last node on the way', async () => {
    const [from, to] = await pair(TIGHT, WEAK, {});
    const failure = stepWhere(from, ({ type }) => type === 'fail');
    expect(pathAt(from, failure)).toEqual(['c=1']);
    expect(find(to, placeAt(from, failure))).toMatchObject({
      step: to.settledStep,
      match: 'no-node',
    });
  });

  test('values that go by another constraint open where they go', async () => {
    const model = (rule) => `var 1..5: x; var 1..5: y;\n${rule}\nsolve satisfy;`;
    const from = start(await specOf(model('constraint x + 2 <= y;')));
    const to = start(await specOf(model('constraint y != 4;\nconstraint 2 * x <= y + 1;')));
    const losesFive = (session) => (e) => e.type === 'prune' && e.variable === named(session, 'x');
    const found = find(to, placeAt(from, stepWhere(from, losesFive(from))));
    expect(found).toMatchObject({ step: stepWhere(to, losesFive(to)), match: 'other-cause' });
  });

  test('a verdict opens where the decomposition fixes B, and a check at the pruning before it', async () => {
    const moves = [move('x[1]', '=', 1), move('x[2]', '=', 1)];
    const [from, to] = (await pair(EITHER, {}, WEAK)).map((session) => session.withMoves(moves));
    const found = find(
      to,
      placeAt(
        from,
        stepWhere(from, ({ type }) => type === 'verdict'),
      ),
    );
    expect(found.match).toBe('other-cause');
    expect(eventAt(to, found.step)).toMatchObject({ type: 'prune', variable: named(to, 'B') });

    const check = allSteps(from).findLast(({ event }) => event.type === 'check').step;
    const near = find(to, placeAt(from, check));
    expect(near.match).toBe('no-event');
    expect(to.frameAt(near.step).movesMade).toBe(from.frameAt(check).movesMade);
  });

  test('the end of a search is its end', async () => {
    const [from, to] = await pair(PIGEONS, { engine: 'fast' }, {});
    const found = find(to, placeAt(from, Infinity));
    expect(found.match).toBe('exact');
    expect(eventAt(to, found.step)).toEqual({ type: 'done', outcome: 'optimal' });
  });

  test.each([
    [MIXED, {}, WEAK],
    [MIXED, WEAK, { strategy: 'minimal' }],
    [MIXED, { watches: false }, { engine: 'fast' }],
    [PIGEONS, { engine: 'fast' }, {}],
    [PIGEONS, {}, { engine: 'fast' }],
  ])('what opens is on the way to the place, and exact only if it is the same', async (...run) => {
    const [from, to] = await pair(...run);
    const last = from.frameAt(Infinity).step;
    const matches = new Set();
    for (const step of fc.sample(fc.integer({ min: 1, max: last - 1 }), {
      seed: 3,
      numRuns: 120,
    })) {
      const place = placeAt(from, step);
      if (!['prune', 'check', 'fixpoint', 'solution'].includes(place.event.type)) continue;
      const found = find(to, place);
      matches.add(found.match);
      const { path, domains } = from.frameAt(step);
      if (found.match === 'exact') {
        expect(pathAt(to, found.step)).toEqual(pathAt(from, step));
        expect(placeAt(to, found.step).event).toEqual(place.event);
      }
      // Every decision taken holds where the link was made, once that node's own has been imposed.
      if (path.length > 0 && step <= path.at(-1).step + 1) continue;
      for (const { event } of to.frameAt(found.step).path) {
        const domain = domains[named(from, to.model.variables[event.variable].name)];
        const values = domain.flatMap(([min, max]) =>
          Array.from({ length: max - min + 1 }, (_, i) => min + i),
        );
        const test = {
          '=': (v) => v === event.value,
          '!=': (v) => v !== event.value,
          '<=': (v) => v <= event.value,
          '>=': (v) => v >= event.value,
        };
        expect(values.every(test[event.relation])).toBe(true);
      }
    }
    expect(matches.size).toBeGreaterThan(1);
  });

  test('a branch that would take for ever is not waited for', () => {
    const names = Array.from({ length: 60 }, (_, i) => `x${i}`);
    const session = start(
      flatSpec(`${names.map((x) => `var 0..1: ${x} :: output_var;`).join('\n')}
      solve :: int_search([${names}], input_order, indomain_min, complete) satisfy;`),
    );
    const path = [
      ['x0', '=', 0],
      ['x1', '!=', 0],
    ];
    const found = find(session, { moves: 0, path, node: 7, event: { type: 'fixpoint' } });
    expect(found.match).toBe('no-node');
    expect(pathAt(session, found.step)).toEqual(['x0=0']);
  });

  test('a place edited by hand opens somewhere, and is not called exact unless it is', async () => {
    const spec = await specOf(EITHER, {}, [move('x[3]', '!=', 2)]);
    const source = start(spec);
    const name = fc.constantFrom('x[1]', 'x[2]', 'B', 'nobody', '');
    const value = fc.oneof(fc.nat(3), fc.maxSafeInteger());
    const leg = fc.oneof(
      fc.tuple(name, fc.constantFrom('=', '!=', '<=', '>='), value),
      fc.tuple(name, fc.constant('!='), value, value),
    );
    const count = fc.oneof(fc.nat(3), fc.maxSafeNat());
    const type = fc.constantFrom('prune', 'verdict', 'done', 'move', 'start', 'nonsense');
    const change = fc.oneof(
      fc.record({ path: fc.array(leg, { maxLength: 4 }) }),
      fc.record({
        event: fc.record({
          type,
          variable: name,
          of: name,
          values: fc.array(fc.tuple(value, value)),
        }),
      }),
      fc.record({ below: fc.record({ decisions: count, digest: count }) }),
      ...['moves', 'restarts', 'repeat'].map((field) => count.map((n) => ({ [field]: n }))),
      count.map((n) => ({ node: Math.max(n, 1) })),
    );
    const last = source.frameAt(Infinity).step;
    const property = fc.property(fc.integer({ min: 1, max: last - 1 }), change, (step, edit) => {
      const place = { ...placeAt(source, step), ...edit };
      const found = find(start(spec, undefined, source.model), place);
      expect(found.step).toBeLessThanOrEqual(last);
      if (found.match !== 'exact') return;
      const there = placeAt(source, found.step);
      expect([there.event, there.moves, there.repeat ?? 0]).toEqual([
        place.event,
        place.moves,
        place.repeat ?? 0,
      ]);
    });
    fc.assert(property, { seed: 8, numRuns: 250 });
  });
});

describe('a step number of version 1', () => {
  const declared = 'include "globals.mzn"; array[1..3] of var 1..3: x;';
  const request = { kind: 'version-1-step', step: 11 };
  const moves = [move('x[1]', '=', 2)];

  test('holds while every constraint runs as it did', async () => {
    const session = start(await specOf(`${declared} constraint all_different(x);`, {}, moves));
    expect(seek(session, request, Infinity)).toMatchObject({ step: 11, match: 'exact' });
  });

  test.each(['all_different_except_0(x)', 'lex_less([x[1], x[2]], [x[3], x[1]])'])(
    'gives way to the moves, as %s has become native',
    async (call) => {
      const session = start(await specOf(`${declared} constraint ${call};`, {}, moves));
      const { step, match } = seek(session, request, Infinity);
      expect([step, match]).toEqual([session.settledStep, 'renumbered']);
      expect(session.frameAt(step)).toMatchObject({ movesMade: 1, path: [] });
      expect(seek(session.withMoves([]), request, Infinity)).toMatchObject({ step: 0, match });
    },
  );
});
