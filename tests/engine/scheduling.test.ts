import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { Literals } from '../../solver-worker/engine/literals.ts';
import { CHECK_TIME, ON_CHANGE } from '../../solver-worker/engine/propagator.ts';
import { Trail } from '../../solver-worker/engine/trail.ts';
import { Probe } from './probe.ts';

const OPTIONS = { seed: 1, numRuns: 100 };
const index = (count) => fc.noBias(fc.nat(count - 1));
const script = (...steps) => fc.array(fc.oneof(...steps), { maxLength: 60, size: 'max' });
const level = fc.tuple(fc.constantFrom('push', 'pop'));

describe('the trail', () => {
  it('restores its cells', () => {
    const write = fc.tuple(fc.constant('set'), index(300), fc.integer());
    const restores = (steps) => {
      const trail = new Trail();
      const first = trail.allocate(300, 7);
      const states = [new Array(300).fill(7)];
      for (const [name, cell, value] of steps) {
        if (name === 'set') {
          trail.set(first + cell, value);
          states.at(-1)[cell] = value;
        } else if (name === 'push') {
          trail.pushLevel();
          states.push([...states.at(-1)]);
        } else if (states.length > 1) {
          trail.popLevel();
          states.pop();
        }
      }
      expect(states[0].map((_, cell) => trail.get(first + cell))).toEqual(states.at(-1));
    };
    fc.assert(fc.property(script(write, write, level), restores), OPTIONS);
  });
});

describe('the scheduler', () => {
  it('runs the woken and active once each: by priority, then by waking, and checks by id', () => {
    const step = fc.tuple(fc.constantFrom('wake', 'wake', 'activate', 'deactivate'), index(12));
    const schedules = (rounds) => {
      const engine = new Engine();
      const log = [];
      const probes = Array.from({ length: 12 }, (_, id) => {
        const probe = new Probe(engine, [], 0, id % 4);
        probe.act = () => log.push(id) > 0;
        engine.post(probe);
        return probe;
      });
      engine.propagate();
      const actives = [new Set(probes.keys())];
      for (const [[move], steps] of rounds) {
        if (move === 'push') {
          engine.pushLevel();
          actives.push(new Set(actives.at(-1)));
        } else if (actives.length > 1) {
          engine.popLevel();
          actives.pop();
        }
        const active = actives.at(-1);
        const queued = new Set();
        for (const [name, id] of steps) {
          engine.scheduler[name](id);
          if (name === 'activate') active.add(id);
          if (name === 'deactivate') active.delete(id);
          if (active.has(id)) queued.add(id);
        }
        log.length = 0;
        engine.propagate();
        const order = (a, b) => (a % 4) - (b % 4) || (a % 4 === CHECK_TIME ? a - b : 0);
        expect(log).toEqual([...queued].filter((id) => active.has(id)).sort(order));
      }
    };
    fc.assert(fc.property(fc.array(fc.tuple(level, fc.array(step))), schedules), OPTIONS);
  });

  it.each([
    { idempotent: true, repeated: false, runs: 1 },
    { idempotent: true, repeated: true, runs: 2 },
    { idempotent: false, repeated: false, runs: 2 },
  ])('reruns a propagator after its own pruning unless idempotent: %o', (given) => {
    const engine = new Engine();
    const x = engine.addVariable([[0, 9]]);
    const probe = new Probe(engine, given.repeated ? [x, x] : [x], ON_CHANGE, 0, given.idempotent);
    probe.act = () => engine.setMin(x, 3);
    engine.post(probe);
    engine.propagate();
    expect(probe.runs).toBe(given.runs);
  });

  it('pauses on its budget, and empties the queue on a failure', () => {
    const engine = new Engine();
    const probes = [0, 1, 2].map(() => new Probe(engine, [], 0));
    probes[1].act = () => false;
    for (const probe of probes) engine.post(probe);
    expect(probes.map(() => engine.propagate(1))).toEqual(['paused', 'failed', 'fixpoint']);
    expect(probes.map(({ runs }) => runs)).toEqual([1, 1, 0]);
  });
});

describe('watches', () => {
  const POSSIBLE = {
    canEqual: (values, value) => values.includes(value),
    canBeAtMost: (values, value) => values[0] <= value,
    canBeAtLeast: (values, value) => values.at(-1) >= value,
    unfixed: (values) => values.length > 1,
    unchanged: () => false,
  };

  it('wake exactly the owners of a literal that stops being possible, wherever they moved', () => {
    const literal = fc.tuple(fc.constantFrom(...Object.keys(POSSIBLE)), index(3), index(4));
    const move = fc.tuple(fc.constant('move'), index(3), fc.array(literal, { maxLength: 4 }));
    const prune = fc.tuple(fc.constant('prune'), index(3), index(4));
    const wakes = (steps) => {
      const engine = new Engine();
      const variables = [0, 1, 2].map(() => engine.addVariable([[0, 3]]));
      const probes = variables.map(() => new Probe(engine, variables, 0));
      for (const probe of probes) engine.post(probe);
      engine.propagate();
      const watched = probes.map(() => []);
      const valuesOf = (x) => [0, 1, 2, 3].filter((value) => engine.contains(x, value));
      // An owner only ever watches what is possible, and moves on once it is woken.
      const watch = (owner, wanted) => {
        watched[owner] = wanted.filter(
          ([kind, x, value]) => kind === 'unchanged' || POSSIBLE[kind](valuesOf(x), value),
        );
        const literals = new Literals();
        for (const [kind, x, value] of watched[owner]) literals[kind](x, value);
        engine.watches.move(probes[owner].id, literals);
      };
      for (const [name, target, argument] of steps) {
        if (name === 'push') engine.pushLevel();
        if (name === 'pop' && engine.level > 0) engine.popLevel();
        if (name === 'move') watch(target, argument);
        if (name !== 'prune' || engine.isFixed(target) || !engine.contains(target, argument))
          continue;
        for (const probe of probes) probe.runs = 0;
        engine.remove(target, argument);
        engine.propagate();
        const fires = ([kind, x, value]) => x === target && !POSSIBLE[kind](valuesOf(x), value);
        expect(probes.map(({ runs }) => runs)).toEqual(
          watched.map((all) => Number(all.some(fires))),
        );
        probes.forEach(({ runs }, owner) => runs > 0 && watch(owner, watched[owner]));
      }
    };
    fc.assert(fc.property(script(move, prune, level), wakes), OPTIONS);
  });
});
