import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MAX_SAMPLES, noResults, pointsOf, seekOf, withReport } from '../../app/solve/results.ts';
import { isAfterMoves, unfitMovesOf } from '../../app/solve/words.ts';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { MAX_LISTED } from '../../solver-worker/solving/solving.ts';
import { move } from '../session/runs.ts';
import { compileModel, solveWithReify } from '../support/models.ts';
import { flat, openSolve, solved } from './page.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const golomb = (marks) =>
  read('../bench/models/plain/golomb.mzn').replace('m = 10', `m = ${marks}`);

const QUEENS = `include "all_different.mzn"; array[1..8] of var 1..8: q;
  constraint all_different(q);
  constraint all_different([q[i] + i | i in 1..8]);
  constraint all_different([q[i] - i | i in 1..8]);`;

/** Its solutions count upwards from 0, in decimal. */
function counter(digits) {
  const names = Array.from({ length: digits }, (_, i) => `d${i}`);
  return flat(`${names.map((name) => `var 0..9: ${name} :: output_var;`).join('\n')}
    solve :: int_search([${names}], input_order, indomain_min, complete) satisfy;`);
}
const numberOf = ({ assignment }) => Number(assignment.match(/\d(?=;)/g).join(''));

/** The stepper's run for these results, compiled as the stepper compiles it. */
async function stepperOf({ run: { files, settings, moves } }) {
  const { program } = await compileModel(files, settings, 'step');
  return () => new Session(program, settings, moves);
}

describe('Solve searches as the command does', () => {
  test.each([
    ['a ruler', golomb(8), 'Optimal: 34'],
    ['queens', QUEENS, 'All 92 solutions found'],
    ['too few values', `${QUEENS} constraint q[1] = q[8] + 7;`, 'Unsatisfiable'],
  ])('%s', async (_, model, status) => {
    const page = await solved(model, { settings: { learning: 'off' } });
    await page.controller.findMore(Infinity);
    const { found, nodes, failures } = await solveWithReify(model, { outputMode: 'item' });
    expect(page.status).toBe(status);
    expect(page.results.solutions.map(({ assignment }) => assignment)).toEqual(found);
    expect(page.results).toMatchObject({ failures, now: { node: nodes, solutions: found.length } });
    await new Promise(setImmediate);
    expect(page.workers).toMatchObject([{ isTerminated: true }]);
  });
});

test('Solve learns unless it is told not to, and finds the same', async () => {
  const { results } = await solved(golomb(7));
  expect(results).toMatchObject({ state: 'optimal', now: { objective: 25 } });
  expect(results.run.settings.learning).toBe('adaptive');
  expect(results.nogoods).toBeGreaterThan(results.failures / 2);
  const plain = await solved(golomb(7), { settings: { learning: 'off' } });
  expect(plain.results).toMatchObject({ nogoods: 0, backjumps: 0, now: { objective: 25 } });
});

test('a satisfied search waits, and goes on to one more solution or to all', async () => {
  const page = await solved(counter(5));
  expect(page.status).toBe('Satisfied');
  await page.controller.findMore(1);
  expect(page.status).toBe('Satisfied, 2 solutions so far');
  await page.controller.findMore(Infinity);
  expect(page.status).toBe('All 100,000 solutions found');
  const first = Array.from({ length: MAX_LISTED }, (_, i) => i);
  expect(page.results.solutions.map(numberOf)).toEqual([...first, 99_999]);
});

test('solutions and points open at their place in the stepper', async () => {
  const { results } = await solved(golomb(9));
  const open = await stepperOf(results);
  const points = pointsOf(results);
  const between = points.filter((point) => !results.solutions.includes(point) && point.node > 1);
  expect(results.solutions.at(-1).waypoint.length).toBeGreaterThan(1);
  for (const solution of [results.solutions[0], results.solutions.at(-1)]) {
    const session = open();
    const { step } = seek(session, seekOf(solution), Infinity);
    expect(session.trace.event(step)).toMatchObject({ objective: solution.objective });
    expect(session.solutionAt(step)).toBe(solution.assignment);
    expect(session.execution.search.nodes).toBe(solution.node);
  }
  for (const point of [between[0], between[between.length >> 1]]) {
    const session = open();
    const { step } = seek(session, seekOf(point), Infinity);
    expect(session.trace.event(step).type).toBe('decision');
    expect(session.execution.search.nodes).toBe(point.node);
  }
});

test('a search that gets ever deeper keeps no path with its points, and they still open', async () => {
  const page = await solved(
    flat(`var 1..30000: x :: output_var;
      solve :: int_search([x], input_order, indomain_min, complete) satisfy;`),
  );
  await page.controller.findMore(Infinity);
  const last = page.results.solutions.at(-1);
  const depths = pointsOf(page.results).map(({ waypoint }) => waypoint?.length ?? 0);
  expect(Math.max(...depths)).toBeLessThanOrEqual(1001);
  const session = (await stepperOf(page.results))();
  const { step } = seek(session, seekOf(last), Infinity);
  expect(session.solutionAt(step)).toBe('x = 30000;\n');
});

test('Stop keeps the best so far, and its place opens', async () => {
  const page = openSolve(golomb(13));
  const solving = page.controller.solve();
  await page.until(({ solutions }) => solutions.length > 1);
  page.controller.stop();
  await solving;
  const { now, solutions } = page.results;
  expect(page.status).toBe(`Stopped, best so far: ${solutions.at(-1).objective}`);
  const session = (await stepperOf(page.results))();
  const { step } = seek(session, seekOf(now), Infinity);
  expect(session.trace.event(step).type).toBe('decision');
  expect(session.execution.search.nodes).toBe(now.node);
});

test('a worker that hangs is stopped at once, and one that crashes says so', async () => {
  for (const mishap of ['hang', 'crash']) {
    const page = await solved(counter(12));
    const searching = page.controller.findMore(Infinity);
    await page.until(({ now }) => now.solutions > 1);
    const [worker] = page.workers;
    worker.isHung = true;
    if (mishap === 'hang') page.controller.stop();
    else worker.crash();
    await searching;
    expect(page.status).toMatch(mishap === 'hang' ? /^Stopped, / : /^Ended by an error, /);
    expect(page.results.diagnostics.map(({ message }) => message)).toEqual(
      mishap === 'hang' ? [] : ['The solver crashed, perhaps out of memory.'],
    );
    expect(numberOf(page.results.solutions.at(-1))).toBe(page.results.now.solutions - 1);
    expect(worker.isTerminated).toBe(true);
  }
});

test('a second Solve, and Stop while compiling, leave nothing of the first', async () => {
  const page = openSolve(counter(2));
  const first = page.controller.solve();
  page.controller.stop();
  await first;
  expect(page.status).toBe('Stopped before the search began');
  await Promise.all([page.controller.solve(), page.controller.solve()]);
  expect(page.results).toMatchObject({ id: 3, state: 'enough', solutions: [{ solutions: 1 }] });
  expect(page.workers.filter(({ isTerminated }) => !isTerminated)).toHaveLength(1);
});

test('moves count, and those that do not fit are named', async () => {
  const moves = [move('q[1]', '=', 1), move('gone', '=', 2)];
  const page = await solved(QUEENS, { moves });
  await page.controller.findMore(Infinity);
  expect(page.status).toBe('All 4 solutions found');
  expect(isAfterMoves(page.results)).toBe(true);
  expect(unfitMovesOf(page.results)).toContain('1 move of yours: gone = 2');
});

test.each([
  ['a syntax error', 'var 1..3: x;\nconstraint x >;', 'error', 2, /syntax/i],
  [
    'an overflow',
    'var 1..3: x;\nvar 8000000000..9000000000: y;\nconstraint x < y;',
    'error',
    2,
    /overflow/,
  ],
  [
    'a bound of the engine',
    'var 1..3: y;\nvar int: x;\nsolve maximize y;',
    'optimal',
    2,
    /complete within/,
  ],
])('%s is reported at its line', async (_, model, state, line, message) => {
  const { results } = await solved(model);
  expect(results.diagnostics[0].message).toMatch(message);
  expect(results).toMatchObject({ state, diagnostics: [{ span: { file: 'model.mzn', line } }] });
});

test('results are outdated by whatever changes the search, and by nothing else', async () => {
  const page = await solved(counter(2));
  const before = page.workspace.getState();
  const outdates = async (change) => {
    page.workspace.setState({ ...before, ...change });
    await new Promise(setImmediate);
    return page.results.isOutdated;
  };
  expect(await outdates({ files: counter(3) })).toBe(true);
  expect(await outdates({ files: counter(2) })).toBe(false);
  expect(await outdates({ settings: { ...before.settings, watches: false } })).toBe(true);
  expect(await outdates({ settings: { ...before.settings, engine: 'fast' } })).toBe(false);
  expect(await outdates({ settings: { ...before.settings, learning: 'adaptive' } })).toBe(false);
  expect(await outdates({ settings: { ...before.settings, learning: 'on' } })).toBe(true);
  expect(await outdates({ moves: [move('d0', '=', 1)] })).toBe(true);
  expect(await outdates({ workbench: { code: '', needsConsent: false } })).toBe(true);
  page.extension = { files: [] };
  expect(await outdates({})).toBe(true);
  page.workspace.setState({ opened: 1 });
  expect(page.results).toBeNull();
});

test('however long the search, its samples stay few and span all of it', () => {
  let results = noResults(1, null);
  for (let time = 1; time <= 20_000; time++) {
    const now = { time, node: time, solutions: 0, objective: null, waypoint: [1] };
    results = withReport(results, { now, samples: [now], listed: [], latest: null });
  }
  const times = pointsOf(results).map(({ time }) => time);
  expect(times.length).toBeLessThanOrEqual(MAX_SAMPLES);
  expect(Math.max(...times.map((time, i) => time - (times[i - 1] ?? 0)))).toBeLessThan(200);
});
