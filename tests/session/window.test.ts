import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { OpenRun } from '../../solver-worker/debugging/open-run.ts';
import { activityAt } from '../../solver-worker/debugging/activity.ts';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { NODE, NODE_FLAGS } from '../../solver-worker/debugging/tree-nodes.ts';
import { grounds, origins } from '../../solver-worker/debugging/why.ts';
import { Waypoints } from '../../solver-worker/engine/search/waypoints.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { flatProgram, MIXED, move, specOf } from './runs.ts';

/** No annotation, so the fast engine restarts; an objective, a watched negation and two checks. */
const RESTARTING = `include "globals.mzn";
array[1..7] of var 1..7: q;
var bool: B;
constraint all_different(q);
constraint B <-> all_different([q[i] + i | i in 1..7]);
constraint not all_different([q[i] - i | i in 1..4]);
solve maximize 3 * B + sum(i in 1..6)(abs(q[i] - q[i + 1])) mod 23;`;

const SMALL = { steps: 450, bytes: 1e9, overlap: 20 };
const LAST = 9000;

const RUNS = [
  ['watches', MIXED, {}, [], 240],
  ['moves, no watches', MIXED, { watches: false, strategy: 'paper' }, [move('x[1]', '!=', 4)], 200],
  ['restarts', RESTARTING, { engine: 'fast' }, [move('q[1]', '!=', 3)], 900],
  ['learning', RESTARTING, { engine: 'fast', learning: 'on' }, [move('q[1]', '!=', 3)], 1200],
];

describe.each(RUNS)('a small window on a run with %s', (name, source, settings, moves, room) => {
  /** The whole trace in one window is the oracle. */
  async function open() {
    const spec = await specOf(source, settings, moves);
    const whole = new Session(spec.program, spec.settings, moves);
    whole.produce(LAST);
    const windowed = new Session(spec.program, spec.settings, moves, [], undefined, {
      ...SMALL,
      steps: room,
    });
    return { spec, whole, windowed, length: Math.min(whole.trace.length, LAST) };
  }

  function expectAlike(windowed, whole, step) {
    expect(windowed.frameAt(step), `step ${step}`).toEqual(whole.frameAt(step));
    expect(activityAt(windowed, step)).toEqual(activityAt(whole, step));
    if (step === 0) return;
    if (whole.trace.steps.type(step) === 'learn')
      expect(windowed.trace.graphOf(step)).toEqual(whole.trace.graphOf(step));
    const stepsOf = (sample) => sample.steps.map(({ step, event }) => [step, event]);
    expect(stepsOf(grounds(windowed, step))).toEqual(stepsOf(grounds(whole, step)));
    expect(stepsOf(origins(windowed, step, Infinity))).toEqual(
      stepsOf(origins(whole, step, Infinity)),
    );
  }

  test('slides forwards in bounded room, and shows and explains the same', async () => {
    const { whole, windowed, length } = await open();
    const firsts = new Set();
    for (let step = 0; step <= length; step += 23) {
      expectAlike(windowed, whole, step);
      expect(windowed.trace.steps.rows).toBeLessThan(1.3 * room);
      firsts.add(windowed.trace.first);
    }
    expect(firsts.size).toBeGreaterThan(2);
  });

  test('jumps anywhere, both ways, by replaying', async () => {
    const { whole, windowed, length } = await open();
    const firsts = new Set();
    for (const step of fc.sample(fc.noBias(fc.nat(length)), { numRuns: 40, seed: 11 })) {
      expectAlike(windowed, whole, step);
      const { first } = windowed.trace;
      expectAlike(windowed, whole, first + (first === 0 ? 0 : 1));
      firsts.add(first);
    }
    expect(firsts.size).toBeGreaterThan(3);
  });

  test('opens at the nodes and solutions that an untraced run counted', async () => {
    const { spec, whole, windowed, length } = await open();
    const steps = whole.steps(1, length);
    const ofType = (type) => steps.filter(({ event }) => event.type === type);
    const decisions = ofType('decision');
    const untraced = new Execution(spec);
    const waypoints = new Waypoints(50);
    const requests = [];
    while ((untraced.search?.nodes ?? 0) < decisions.length && !untraced.search?.outcome) {
      const isSolution = untraced.advance(30) === 'solution';
      const { search, engine } = untraced;
      if (search === null || search.nodes === 1 || search.nodes > decisions.length) continue;
      waypoints.note(engine, search);
      const [kind, number] = isSolution ? ['solution', search.solutions] : ['node', search.nodes];
      requests.push({ kind, number, waypoint: waypoints.behind });
    }
    const chosen = fc.sample(fc.noBias(fc.constantFrom(...requests)), { numRuns: 24, seed: 5 });
    const lastSolution = requests.findLast(({ kind }) => kind === 'solution');
    [...chosen, lastSolution].forEach((request, i) => {
      const { kind, number } = request;
      const expected = kind === 'node' ? decisions[number - 2] : ofType('solution')[number - 1];
      const result = seek(windowed, i % 2 === 0 ? request : { kind, number }, Infinity);
      expect(result).toEqual({ outcome: 'arrived', step: expected.step });
      expectAlike(windowed, whole, expected.step);
    });
  });

  if (settings.learning)
    test('opens where a nogood is learnt', async () => {
      const { whole, windowed, length } = await open();
      const lessons = whole.steps(1, length).filter(({ event }) => event.type === 'learn');
      expect(lessons.length).toBeGreaterThan(20);
      for (const { step, event } of fc.sample(fc.noBias(fc.constantFrom(...lessons)), {
        numRuns: 12,
        seed: 3,
      })) {
        const result = seek(windowed, { kind: 'nogood', number: event.number }, Infinity);
        expect(result).toEqual({ outcome: 'arrived', step });
        expectAlike(windowed, whole, step);
      }
    });

  test('scans backwards across windows, in slices', async () => {
    const { whole, windowed, length } = await open();
    const moved = whole.steps(1, length).find(({ event }) => event.type === 'solution');
    const times = whole.frameAt(length - 1).solutions;
    windowed.frameAt(length);
    const goal = { at: 'solution' };
    let rest = {
      kind: 'scan',
      from: length,
      direction: -1,
      goal,
      times,
      breakpoints: [],
      fallback: null,
    };
    let result;
    do result = seek(windowed, rest, 0);
    while ((rest = result.rest));
    expect(result).toEqual({ outcome: 'arrived', step: moved.step });
  });

  test('Why fetches a step that the window has left, and leaves the window be', async () => {
    const { whole, windowed, length } = await open();
    const early = whole.steps(1, length).find(({ event }) => event.type === 'fail').step;
    windowed.frameAt(length);
    const { trace } = windowed;
    expect(trace.steps.has(early)).toBe(false);
    const record = new OpenRun(windowed).recordOf(early);
    expect(origins(record, early, Infinity)).toEqual(origins(whole, early, Infinity));
    expect(windowed.trace).toBe(trace);
  });

  test('has a tree that hangs from the branch that leads to it', async () => {
    const { whole, windowed, length } = await open();
    windowed.frameAt(length);
    const parents = (session) => {
      const nodes = new OpenRun(session).indices.tree.nodesFrom(0, length);
      const field = (node, offset) => nodes[node * NODE.size + offset];
      return Array.from({ length: nodes.length / NODE.size - 1 }, (_, i) => ({
        step: field(i + 1, NODE.step),
        above: field(field(i + 1, NODE.parent), NODE.step),
        restarted: (field(i + 1, NODE.flags) & NODE_FLAGS.restarted) !== 0,
      }));
    };
    const all = parents(whole);
    const edges = (list) => list.map(({ step, above }) => `${above} ${step}`);
    expect(edges(all)).toEqual(expect.arrayContaining(edges(parents(windowed))));
    const restarts = whole.steps(1, length - 50).filter(({ event }) => event.restart);
    expect(restarts.length > 0).toBe(source === RESTARTING);
    expect(all.filter(({ restarted }) => restarted)).toHaveLength(restarts.length);
  });
});

test('one branch that fills the window ends the trace, as nothing can be let go', () => {
  const crawl = `var 0..9999: x; var 0..9999: y;
    constraint int_lt(x, y); constraint int_lt(y, x); solve satisfy;`;
  const settings = { strategy: 'strong', watches: true, halfReify: false };
  const session = new Session(flatProgram(crawl), settings, [], [], undefined, SMALL);
  session.produce(Infinity);
  expect(session.summary).toMatchObject({ end: 'limit', first: 0 });
});
