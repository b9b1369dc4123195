import { expect, test } from 'vitest';
import { answer, grounds, origins } from '../../solver-worker/debugging/why.ts';
import { rangesContain, valuesOf } from '../../solver-worker/engine/ranges.ts';
import { allSteps, MIXED, move, named, sessionOf } from '../session/runs.ts';
import { PIGEONS } from '../share/places.ts';

/** MIXED by its definition: every solution, as values by name. */
const SOLUTIONS = Array.from({ length: 256 }, (_, code) =>
  [0, 2, 4, 6].map((shift) => 1 + ((code >> shift) & 3)),
)
  .map((x) => ({ x, B: Number(new Set(x).size === 4), C: Number(x[0] <= x[1] && x[1] <= x[2]) }))
  .filter(
    ({ x, B }) => x[0] + x[3] !== 5 && 2 * x[1] + x[2] - x[3] <= 7 && (B || x[0] * x[1] === x[2]),
  )
  .map(({ x, B, C }) => ({
    B,
    C,
    ...Object.fromEntries(x.map((value, i) => [`x[${i + 1}]`, value])),
  }));

const HOLDS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

test.each([
  ['strong', []],
  ['paper', [move('x[2]', '!=', 1), move('B', '=', 1)]],
  ['strong', [move('C', '=', 0), move('B', '=', 0)]],
])('under %s, the origins of a pruning or failure imply it', async (strategy, moves) => {
  const session = await sessionOf(MIXED, { strategy }, moves);
  const nameOf = (x) => session.model.variables[x].name;
  let narrowed = 0;
  for (const { step, event } of allSteps(session)) {
    if (
      event.type !== 'fail' &&
      !(event.type === 'prune' && nameOf(event.variable) in SOLUTIONS[0])
    )
      continue;
    const found = origins(session, step, Infinity).steps.map((origin) => origin.event);
    const left = SOLUTIONS.filter((solution) =>
      found.every(({ variable, relation, value }) =>
        HOLDS[relation](solution[nameOf(variable)], value),
      ),
    );
    const refuted = (solution) =>
      event.type === 'fail' || rangesContain(event.removed, solution[nameOf(event.variable)]);
    expect(left.filter(refuted), `step ${step}`).toEqual([]);
    const { path, movesMade } = session.frameAt(step);
    if (event.cause.by === 'constraint' && found.length < path.length + movesMade) narrowed++;
  }
  // Blaming every decision on the path would pass too, and explain nothing.
  expect(narrowed).toBeGreaterThan(0);
});

test('what a nogood prunes rests on its other atoms, and names it', async () => {
  const session = await sessionOf(PIGEONS, { learning: 'on' });
  const pruned = session.steps(1, 3000).filter(({ event }) => event.cause?.by === 'nogood');
  expect(pruned.filter(({ event }) => event.cause.reason.atoms.length > 0).length).toBeGreaterThan(
    9,
  );
  for (const { step, event } of pruned) {
    const { number, atoms } = event.cause.reason;
    const cited = [...grounds(session, step).atoms.values()].flat();
    expect(new Set(cited)).toEqual(new Set(atoms));
    expect(origins(session, step, Infinity).nogoods).toContain(number);
  }
});

test('a verdict rests on atoms that are enough for it, each at the step that made it true', async () => {
  const session = await sessionOf(MIXED);
  const verdicts = allSteps(session).filter(({ event }) => event.type === 'verdict');
  expect(verdicts.length).toBeGreaterThan(10);
  for (const { step, event } of verdicts) {
    const { global } = session.globalAt(event.constraint);
    const { steps, atoms } = grounds(session, step);
    expect(steps.map((ground) => ground.step).sort()).toEqual([...atoms.keys()].sort());
    const meets = (atom, value) => HOLDS[atom.relation](value, atom.value);
    const isTrue = (atom, at) =>
      valuesOf(session.domainsAt(at)(atom.variable)).every((value) => meets(atom, value));
    for (const [at, cited] of atoms) {
      for (const atom of cited)
        expect([isTrue(atom, at - 1), isTrue(atom, at)]).toEqual([false, true]);
    }
    const isKept = (x, value) =>
      [...atoms.values()].flat().every((atom) => atom.variable !== x || meets(atom, value));
    const assignments = global.scope.reduce(
      (partial, x) =>
        valuesOf(session.model.variables[x].domain)
          .filter((value) => isKept(x, value))
          .flatMap((value) => partial.map((assignment) => ({ ...assignment, [x]: value }))),
      [{}],
    );
    const truths = new Set(assignments.map((assignment) => global.holds((x) => assignment[x])));
    expect([...truths]).toEqual([event.check === 'entailment']);
  }
});

test('a pruning by the posted constraint rests on B, and B on the move that set it', async () => {
  const session = await sessionOf(MIXED, {}, [move('x[1]', '=', 2), move('B', '=', 1)]);
  const question = { about: 'value', variable: named(session, 'x[2]'), value: 2 };
  const [pruning] = answer(session, question, session.settledStep).steps;
  expect(pruning.event.cause.role).toBe('posting');
  const b = grounds(session, pruning.step).steps.at(-1);
  expect(b.event).toMatchObject({ type: 'prune', variable: named(session, 'B') });
  expect(grounds(session, b.step).steps[0].event).toMatchObject({ type: 'move', index: 1 });
  expect(answer(session, question, 0).steps).toEqual([]);
});
