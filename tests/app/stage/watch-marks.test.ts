import { expect, test } from 'vitest';
import { followWatches } from '../../../app/stage/domains/watch-marks.ts';

const is = (variable, value) => ({ variable, kind: '=', value });
const state = (watches, fired = null) => ({
  entailment: { watches, fired },
  disentailment: { watches: [], fired: null },
  postedWatches: [],
});

test('a watch that stays keeps its ring, and one that moves takes the ring left on its variable', () => {
  const before = followWatches(state([is(0, 1), is(1, 1), is(2, 1)]), []);
  const after = followWatches(state([is(3, 4), is(2, 1), is(0, 4), is(4, 4)]), before);
  expect(after.slice(0, 3).map(({ id }) => id)).toEqual([before[1].id, before[2].id, before[0].id]);
  expect(new Set(after.map(({ id }) => id)).size).toBe(4);
});

test('only the watch that fired is marked so', () => {
  const marks = followWatches(state([is(0, 1), is(1, 1)], is(1, 1)), []);
  expect(marks.map(({ fired }) => fired)).toEqual([false, true]);
});
