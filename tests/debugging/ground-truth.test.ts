import { expect, test } from 'vitest';
import {
  finderFor,
  groundTruth,
  unsupportedValues,
} from '../../solver-worker/debugging/ground-truth.ts';
import { lateStretches } from '../../solver-worker/debugging/late-stretches.ts';
import { allSteps, LATE, move, named, sessionOf } from '../session/runs.ts';

const WIDE = `include "all_different.mzn";
array[1..9] of var 1..40: x; var bool: B;
constraint B <-> all_different(x);`;

function truthAtRest(session, time = Infinity) {
  const finder = finderFor(session, session.model.globals[0].constraint);
  const domainOf = session.domainsAt(session.settledStep);
  const truth = groundTruth(finder, domainOf, time);
  return { ...truth, unsupported: unsupportedValues(finder, domainOf, truth, Infinity) };
}

const nine = (movesOf) => Array.from({ length: 9 }, (_, i) => movesOf(`x[${i + 1}]`, i)).flat();

test('domains too wide to enumerate get an exact answer by search', async () => {
  const minimal = { strategy: 'minimal' };
  const open = truthAtRest(await sessionOf(WIDE, minimal));
  expect(open.truth).toBe('open');
  expect(new Set(open.satisfying.values()).size).toBe(9);
  expect(new Set(open.violating.values()).size).toBeLessThan(9);

  const crowded = await sessionOf(
    WIDE,
    minimal,
    nine((x) => [move(x, '<=', 8)]),
  );
  const { truth, unsupported } = truthAtRest(crowded);
  expect(truth).toBe('disentailed');
  expect(unsupported.values).toEqual(new Map([[named(crowded, 'B'), [[1, 1]]]]));

  const apart = nine((x, i) => [move(x, '>=', 4 * i + 1), move(x, '<=', 4 * i + 4)]);
  expect(truthAtRest(await sessionOf(WIDE, minimal, apart)).truth).toBe('entailed');
});

test('past its budget it says unknown', async () => {
  const packing = `include "cumulative.mzn";
array[1..13] of var 0..10: s; var bool: B;
constraint B <-> cumulative(s, [2 | i in 1..13], [2 | i in 1..13], 5);`;
  expect(truthAtRest(await sessionOf(packing), 0).truth).toBe('unknown');
});

test('values kept without a support are found', async () => {
  const weak = WIDE.replace('B <-> all_different(x)', 'all_different(x) :: value_propagation');
  const moves = [move('x[1]', '<=', 2), move('x[2]', '<=', 2)];
  const session = await sessionOf(weak, {}, moves);
  const others = nine((x, i) => (i < 2 ? [] : [[named(session, x), [[1, 2]]]]));
  expect(truthAtRest(session).unsupported).toEqual({ values: new Map(others), complete: true });
});

test('the paper’s check is late from the pruning that settles the truth, and the strong one never', async () => {
  const moves = [move('a', '=', 5), move('c', '=', 4)];
  const stretchesUnder = async (strategy) => {
    const session = await sessionOf(LATE, { strategy }, moves);
    const steps = allSteps(session);
    const { constraint } = session.model.globals[0];
    return { session, steps, ...lateStretches(session, constraint, [0, steps.length], Infinity) };
  };
  const { session, steps, stretches } = await stretchesUnder('paper');
  const pruning = steps.find(
    ({ event }) => event.type === 'prune' && event.variable === named(session, 'c'),
  );
  const verdicts = steps.filter(({ event }) => event.type === 'verdict').map(({ step }) => step);
  expect(stretches[0]).toMatchObject({ from: pruning.step, truth: 'disentailed' });
  expect(stretches.slice(0, 2).map(({ to }) => to)).toEqual(verdicts);
  expect((await stretchesUnder('strong')).stretches).toEqual([]);
});
