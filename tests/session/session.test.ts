import { expect, test } from 'vitest';
import { Propagator } from '../../solver-worker/engine/propagator.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { adoptDecisions } from '../../solver-worker/session/adopt.ts';
import { SolverService } from '../../solver-worker/service.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { allSteps, flatProgram, MIXED, move, named, sessionOf, specOf } from './runs.ts';

const ENDLESS = flatProgram(`var 1..1000000000: x :: output_var; var 1..1000000000: y :: output_var;
constraint int_lt(x, y); constraint int_lt(y, x); solve satisfy;`);

test('the model is described in the words of its source', async () => {
  const { model } = await sessionOf(MIXED);
  const labels = (variables) => variables.map((x) => model.variables[x].label);
  expect(labels(model.arrays[0].elements)).toEqual(['x[1]', 'x[2]', 'x[3]', 'x[4]']);
  expect(model.globals[0]).toMatchObject({ label: 'all_different(x)', mode: 'full', knownB: null });
  expect(model.globals[0].negation).toMatch(/\bx\b/);
  expect(labels(model.globals.map(({ b }) => b))).toEqual(['B', 'C']);
  expect(model.constraints[model.globals[1].constraint].span.line).toBe(6);
});

test('moves apply in order, each at a fixpoint, and all before the search', async () => {
  const moves = [move('x[1]', '=', 1), move('x[2]', '=', 1)];
  const session = await sessionOf(MIXED, {}, moves);
  const outline = allSteps(session)
    .map(({ event }) => event.type)
    .filter((type) => ['fixpoint', 'move', 'decision'].includes(type));
  expect(outline.slice(0, 6).join(' ')).toBe('fixpoint move fixpoint move fixpoint decision');
  const frame = session.frameAt(session.settledStep);
  expect(frame.movesMade).toBe(2);
  expect(frame.globals[0]).toMatchObject({
    b: false,
    decidedBy: 'disentailment',
    branch: 'disentailed',
  });
  expect(session.frameAt(0).globals[0]).toMatchObject({ b: null, branch: 'checking' });
});

test('adopting the decisions on a path gives the domains of that node', async () => {
  const session = await sessionOf(MIXED);
  const deep = allSteps(session).filter(
    ({ event, depth }) => event.type === 'fixpoint' && depth === 3,
  );
  expect(deep.length).toBeGreaterThan(2);
  for (const { step } of deep) {
    const adopted = session.withMoves(adoptDecisions(session, step));
    expect(adopted.frameAt(adopted.settledStep).domains).toEqual(session.frameAt(step).domains);
  }
});

test.each(['indomain_min', 'indomain_median'])(
  'a path of hundreds of %s decisions is adopted too',
  (choice) => {
    const program = flatProgram(`var 1..300: x :: output_var; var 1..2: y :: output_var;
solve :: int_search([x, y], input_order, ${choice}, complete) satisfy;`);
    const session = new Session(program, DEFAULT_SETTINGS);
    const deep = allSteps(session).filter(
      ({ event, depth }) => event.type === 'decision' && depth === 200,
    );
    expect(deep.length).toBeGreaterThan(1);
    for (const { step } of deep) {
      const moves = adoptDecisions(session, step);
      const adopted = session.withMoves(moves);
      expect(adopted.frameAt(adopted.settledStep).domains).toEqual(
        session.frameAt(step + 1).domains,
      );
      if (choice === 'indomain_min') expect(moves.length).toBeLessThan(6);
    }
  },
);

test('a move on the prepared understudy gives the trace of a fresh session', async () => {
  const moves = [move('x[1]', '!=', 2), move('y', '=', 1), move('B', '=', 0), move('C', '=', 1)];
  const service = new SolverService();
  service.open(await specOf(MIXED));
  for (const list of [1, 2, 4, 3].map((length) => moves.slice(0, length))) {
    while (!service.prepareNextMove(50));
    service.setMoves(list);
    const fresh = await sessionOf(MIXED, {}, list);
    const { settledStep } = fresh;
    expect(service.steps(1, 120)).toEqual(fresh.steps(1, 120));
    expect(service.produce(0, 0)).toMatchObject({
      settledStep,
      unfitMoves: fresh.execution.unfitMoves,
    });
  }
});

test('moves that do not fit are reported, and the others are made', async () => {
  const session = await sessionOf(MIXED, {}, [
    move('y', '=', 1),
    move('x[1]', '=', 9),
    move('x[1]', '=', 2),
    move('x[1]', '!=', 2),
    move('x[2]', '=', 1),
  ]);
  const frame = session.frameAt(session.settledStep);
  expect(frame).toMatchObject({ failed: true, movesMade: 4 });
  expect(frame.domains[named(session, 'x[1]')]).toEqual([[2, 2]]);
  expect(session.execution.unfitMoves).toEqual([
    { index: 0, problem: 'unknown-variable' },
    { index: 1, problem: 'outside-domain' },
    { index: 4, problem: 'after-failure' },
  ]);
  expect(allSteps(session).at(-1).event).toEqual({ type: 'done', outcome: 'unsatisfiable' });
});

test('an endless fixpoint is produced on demand, and ends at the limit', () => {
  const session = new Session(ENDLESS, DEFAULT_SETTINGS);
  session.stepLimit = 5000;
  expect(session.frameAt(10).step).toBe(10);
  expect(session.summary).toMatchObject({ end: null });
  expect(session.summary.length).toBeLessThan(20);
  expect(session.settle(-Infinity)).toBeNull();
  session.produce(Infinity);
  expect(session.summary.end).toBe('limit');
  expect(session.summary.length).toBeLessThan(5010);
});

test('an overflow ends the trace with a located error', () => {
  const program = flatProgram(`var 2000000..3000000: x; var int: y :: output_var;
constraint int_times(x, x, y); solve satisfy;`);
  const session = new Session(program, DEFAULT_SETTINGS);
  session.produce(Infinity);
  expect(session.summary.end).toBe('error');
  expect(session.diagnostic).toMatchObject({
    message: expect.stringMatching(/overflow/),
    span: { line: 2 },
  });
});

test('running out of memory ends the trace with a message, and what was traced stays', () => {
  const program = flatProgram(
    'var 1..3: x; constraint int_ne(x, 1); constraint greedy(x); solve satisfy;',
  );
  class Greedy extends Propagator {
    attach() {}
    propagate() {
      return new Array(2 ** 40).length > 0;
    }
  }
  const create = (engine, call) => ({
    scope: [call.variable(0)],
    post: () => [new Greedy(engine, [], 2)],
  });
  const session = new Session(
    program,
    DEFAULT_SETTINGS,
    [],
    [{ predicate: 'greedy', name: 'greedy', create }],
  );
  expect(session.frameAt(Infinity).domains[0]).toEqual([[2, 3]]);
  expect(session.diagnostic.message).toBe('The solver ran out of memory.');
});

test('a refused program leaves the open run in place', async () => {
  const service = new SolverService();
  service.open(await specOf(MIXED));
  const program = flatProgram('var 1..2: x;\nconstraint nonsense(x); solve satisfy;');
  expect(service.open({ program, settings: DEFAULT_SETTINGS, moves: [] })).toMatchObject({
    refusal: { span: { line: 2 } },
  });
  while (service.produce(Infinity, 50).trace.end === null);
  expect(service.solutions(0, 1)[0].text).toContain('x = array1d(1..4, [1, 1, 1, 1]);');
});
