import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ListPool } from '../../solver-worker/trace/number-log.ts';
import { NumberLog } from '../../solver-worker/trace/number-log.ts';

const anyNumber = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.maxSafeInteger(), fc.double());
const withoutSignedZero = (value) => value + 0;

test('any numbers read back as they were written, across pages', () => {
  const log = new NumberLog();
  const values = fc.sample(anyNumber, { numRuns: 30_000, seed: 1 });
  for (const value of values) log.write(value);
  const reader = log.readerAt(0);
  expect(log.size).toBeGreaterThan(2 * 65_536);
  expect(values.map(() => reader.read())).toEqual(values.map(withoutSignedZero));
});

test('lists read back, and a repeated one takes no more room', () => {
  const pool = new ListPool();
  const lists = fc.sample(fc.array(fc.integer(), { maxLength: 12 }), { numRuns: 20_000, seed: 2 });
  const places = lists.map((list) => pool.add(list));
  expect(places.map((place) => pool.get(place))).toEqual(lists);
  const first = pool.add([3, 1, 4, 1, 5]);
  const { size } = pool;
  expect([pool.add([3, 1, 4, 1, 5]), pool.size]).toEqual([first, size]);
});
