import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { activityAt } from '../../solver-worker/debugging/activity.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { diffFrames, patchFrame } from '../../solver-worker/trace/frame-patch.ts';
import { Trace } from '../../solver-worker/trace/trace.ts';
import { Tracer } from '../../solver-worker/trace/tracer.ts';
import { allSteps, MIXED, move, sessionOf, specOf } from '../session/runs.ts';

const OPTIMISING = MIXED.replace('satisfy', 'maximize 3 * x[1] - x[2] + x[4] + B');

/** The oracle: what the engine itself holds at each step, with nothing packed or replayed. */
function observe(spec) {
  const execution = new Execution(spec);
  const { engine, model } = execution;
  const observed = [];
  execution.listen((event) => {
    if ('propagator' in event) return;
    const domains = model.variables.map((_, x) => engine.ranges(x));
    const active = engine.propagators.filter(({ id }) => engine.scheduler.isActive(id));
    const checks = active.filter(({ role }) => role.endsWith('entailment'));
    observed.push({
      event: structuredClone(event),
      domains,
      checks: checks.map(({ constraint, role }) => `${constraint} ${role}`).sort(),
    });
  });
  while (execution.advance() !== 'done');
  return observed;
}

const isPossible = (domain, { kind, value }) =>
  ({
    '=': domain.some(([min, max]) => min <= value && value <= max),
    '<=': domain[0][0] <= value,
    '>=': domain.at(-1)[1] >= value,
    unfixed: domain[0][0] < domain.at(-1)[1],
    unchanged: true,
  })[kind];

describe.each([
  ['strong', MIXED, {}, []],
  ['paper, with moves', MIXED, { strategy: 'paper' }, [move('x[2]', '!=', 2), move('B', '=', 0)]],
  ['minimal, without watches', MIXED, { strategy: 'minimal', watches: false }, []],
  ['branch and bound', OPTIMISING, {}, []],
])('%s', (_, source, settings, moves) => {
  test('every frame, visited in any order, is what the engine held at that step', async () => {
    const observed = observe(await specOf(source, settings, moves));
    const session = await sessionOf(source, settings, moves);
    expect(allSteps(session).map(({ event }) => event)).toEqual(observed.map(({ event }) => event));

    const forwards = observed.map((_, i) => i + 1);
    const [shuffled] = fc.sample(fc.shuffledSubarray(forwards, { minLength: forwards.length }), {
      numRuns: 1,
      seed: 3,
    });
    let [sent, received] = [null, null];
    for (const step of shuffled) {
      const frame = session.frameAt(step);
      received = patchFrame(received, structuredClone(diffFrames(sent, frame)));
      sent = frame;
      const { event, domains, checks } = observed[step - 1];
      expect(JSON.stringify(received.domains)).toBe(JSON.stringify(domains));
      expect(JSON.stringify(received.globals)).toBe(JSON.stringify(frame.globals));
      if (event.type !== 'fixpoint') continue;

      const sleeping = session.model.globals.flatMap(({ constraint }, i) =>
        ['entailment', 'disentailment']
          .filter((name) => frame.globals[i][name].status === 'not-yet')
          .map((name) => `${constraint} ${name}`),
      );
      expect(sleeping.sort()).toEqual(checks);
      const watches = frame.globals.flatMap((g) => [
        ...g.entailment.watches,
        ...g.disentailment.watches,
      ]);
      expect(watches.filter((watch) => !isPossible(domains[watch.variable], watch))).toEqual([]);
      expect(activityAt(session, step).queue).toEqual([]);
    }
  });
});

test('checks run and saved add up to what an engine without tracing or watches runs', async () => {
  const untracedChecks = async (watches) => {
    const { execution } = await sessionOf(MIXED);
    const engine = new Engine();
    const settings = { ...execution.spec.settings, watches };
    const search = new Search(engine, postModel(execution.loaded.flat, engine, settings));
    while (search.advance() !== 'done');
    return engine.checks;
  };
  const { globals } = (await sessionOf(MIXED)).frameAt(Infinity);
  const run = globals[0].checksRun + globals[1].checksRun;
  const saved = globals[0].checksSaved + globals[1].checksSaved;
  expect(saved).toBeGreaterThan(0);
  expect([run, run + saved]).toEqual([await untracedChecks(true), await untracedChecks(false)]);
});

test('the queue lists the propagators in the order that they then run', async () => {
  const spec = await specOf(MIXED, { watches: false });
  const session = await sessionOf(MIXED, { watches: false });
  const execution = new Execution(spec);
  const runs = [];
  execution.listen(
    ({ type, constraint, role }) => type === 'run' && runs.push({ constraint, role }),
  );
  execution.advance();
  const { queue, queueLength } = activityAt(session, 0);
  expect(queue[0]).toEqual(runs[0]);
  expect(queue.slice(-4).map(({ role }) => role)).toEqual([
    'entailment',
    'disentailment',
    'entailment',
    'disentailment',
  ]);
  expect(queueLength).toBe(
    execution.engine.propagators.filter((p) => !/posting|negation/.test(p.role)).length,
  );
});

test('a domain of many holes is rebuilt at any step, across checkpoints', () => {
  const engine = new Engine();
  const x = engine.addVariable([[0, 400]]);
  const shape = { variableCount: 1, globalOf: [], propagators: [] };
  const trace = new Trace(shape, engine);
  new Tracer(engine, (event) => trace.record(event));
  const expected = [engine.ranges(x)];
  const random = fc.sample(fc.integer({ min: 1, max: 399 }), { numRuns: 26_000, seed: 4 });
  for (const value of random) {
    if (engine.level === 0) {
      engine.pushLevel();
      trace.record({
        type: 'decision',
        variable: x,
        relation: '!=',
        value,
        depth: 1,
        branch: 'first',
      });
    } else if (value % 100 === 0) {
      engine.popLevel();
      trace.record({ type: 'backtrack', depth: 0 });
    } else {
      engine.remove(x, value);
    }
    expected[trace.length] = engine.ranges(x);
  }
  expect(trace.length).toBeGreaterThan(2 * 8192);
  const replay = trace.createReplay();
  for (const step of fc.sample(fc.nat(trace.length), { numRuns: 300, seed: 5 })) {
    expect(String(trace.domainsOf(trace.seek(replay, step))(x))).toBe(String(expected[step]));
  }
});
