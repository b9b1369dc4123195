import { expect, test } from 'vitest';
import { StepList } from '../../solver-worker/debugging/step-list.ts';
import { Folds } from '../../solver-worker/session/folds.ts';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { allSteps, MIXED, named, sessionOf, specOf } from '../session/runs.ts';

const NO_FILTER = { constraint: null, variable: null };

/** Every step at which a scan stops. The deadline has always passed, so each leg is the shortest. */
function stopsOf(session, direction, goal, breakpoints = []) {
  const stops = [];
  let from = direction === 1 ? 0 : session.trace.length + 1;
  for (;;) {
    let leg = {
      rest: { kind: 'scan', from, direction, goal, times: 1, breakpoints, fallback: null },
    };
    do leg = seek(session, leg.rest, -Infinity);
    while (leg.outcome === 'under-way');
    if (leg.outcome === 'edge') return direction === 1 ? stops : stops.reverse();
    stops.push((from = leg.step));
  }
}

async function expectStops(goalAndBreakpoints, isStop) {
  const session = await sessionOf(MIXED);
  const [goal, breakpoints] = goalAndBreakpoints(session);
  const forwards = stopsOf(session, 1, goal, breakpoints);
  const expected = allSteps(session).filter((step) => isStop(step, session));
  expect(expected.length).toBeGreaterThan(0);
  expect(forwards).toEqual(expected.map(({ step }) => step));
  expect(stopsOf(session, -1, goal, breakpoints)).toEqual(forwards);
}

const prunesX3 = ({ event }, session) =>
  event.type === 'prune' && event.variable === named(session, 'x[3]');
const constraintOf = ({ event }) => event.constraint ?? event.cause?.constraint;

test.each([
  [{ kind: 'verdict' }, ({ event }) => event.type === 'verdict'],
  [{ kind: 'failure' }, ({ event }) => event.type === 'fail'],
  [{ kind: 'solution' }, ({ event }) => event.type === 'solution'],
  [{ kind: 'variable', variable: 'x[3]' }, prunesX3],
  [
    { kind: 'value', variable: 'x[3]', value: 2 },
    (step, session) =>
      prunesX3(step, session) && step.event.removed.some(([a, b]) => a <= 2 && 2 <= b),
  ],
  [
    { kind: 'line', file: 'model.mzn', line: 6 },
    (step, { model }) => constraintOf(step) === model.globals[1].constraint,
  ],
  [
    { kind: 'watch' },
    ({ event, previousWatches: before }) =>
      before &&
      event.watches.some((watch) => !JSON.stringify(before).includes(JSON.stringify(watch))),
  ],
])('the breakpoint %j is honoured in both directions', async (breakpoint, isStop) => {
  await expectStops(() => [{ at: 'nothing' }, [breakpoint]], isStop);
});

test.each([
  ['fixpoint', /fixpoint|fail|solution|done/],
  ['node', /decision|solution|done/],
])('stepping by %s', async (granularity, types) => {
  const goal = { at: 'stride', granularity, filter: NO_FILTER };
  await expectStops(
    () => [goal],
    ({ event }) => types.test(event.type),
  );
});

test('stepping by propagator stops at the last step of each run', async () => {
  const execution = new Execution(await specOf(MIXED));
  const owners = [];
  let owner = 0;
  execution.listen((event) => {
    if (/^run|decision|backtrack|fixpoint|solution|done/.test(event.type)) owner++;
    if (!('propagator' in event)) owners.push(owner);
  });
  while (execution.advance() !== 'done');
  const goal = { at: 'stride', granularity: 'propagator', filter: NO_FILTER };
  await expectStops(
    () => [goal],
    ({ step }) => owners[step - 1] !== owners[step],
  );
});

test('a filter narrows both stepping and the list', async () => {
  const filterOf = (session) => ({
    constraint: session.model.globals[0].constraint,
    variable: named(session, 'B'),
  });
  const passes = (step, session) =>
    step.event.type === 'prune' &&
    step.event.variable === named(session, 'B') &&
    constraintOf(step) === filterOf(session).constraint;
  await expectStops(
    (session) => [{ at: 'stride', granularity: 'event', filter: filterOf(session) }],
    passes,
  );

  const session = await sessionOf(MIXED);
  const expected = allSteps(session).filter((step) => passes(step, session));
  expect(
    new StepList(session.trace).window(
      filterOf(session),
      1,
      2,
      expected[2].step + 1,
      Folds.of(session.model),
    ),
  ).toEqual({
    total: expected.length,
    cursorRow: 2,
    rows: new Map([
      [1, expected[1]],
      [2, expected[2]],
    ]),
  });
});
