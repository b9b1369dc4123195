import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planRows } from '../../../app/stage/domains/plan.ts';
import { normalizeRanges, valuesOf } from '../../../solver-worker/api.ts';
import { wordingOf } from './model-view.ts';

const planOf = (variables, width) =>
  planRows(
    Object.keys(variables).map((_, x) => x),
    width,
    400,
    wordingOf(variables),
  );

test('equal values share a column, and a wide domain becomes a bar', () => {
  const { rows } = planOf(
    {
      a: [[1, 3]],
      b: [
        [3, 3],
        [5, 6],
      ],
      wide: [[1, 1e9]],
    },
    320,
  );
  expect(rows.map(({ cells }) => cells?.values ?? 'bar')).toEqual([
    [1, 2, 3, 4, 5, 6],
    [1, 2, 3, 4, 5, 6],
    'bar',
  ]);
});

test('the names of an enum wrap before they give way to a bar', () => {
  const valueNames = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];
  const { rows, line } = planOf({ day: { domain: [[1, 5]], valueNames } }, 320);
  expect(rows[0].cells.values).toHaveLength(5);
  expect(rows[0].height).toBe(3 * line);
});

test('every declared value has a cell inside the grid, and rows never overlap', () => {
  const range = fc
    .tuple(fc.integer({ min: -120, max: 120 }), fc.nat(12))
    .map(([min, more]) => [min, min + more]);
  const domains = fc.array(fc.array(range, { minLength: 1, maxLength: 3 }).map(normalizeRanges), {
    minLength: 1,
  });
  fc.assert(
    fc.property(domains, fc.integer({ min: 200, max: 1200 }), (all, width) => {
      const plan = planOf(Object.fromEntries(all.map((domain, i) => [`x[${i}]`, domain])), width);
      plan.rows.forEach(({ cells, top, height }, i) => {
        expect(top + height).toBeLessThanOrEqual(plan.rows[i + 1]?.top ?? plan.height);
        if (cells === null) return;
        expect(cells.values).toEqual(expect.arrayContaining(valuesOf(all[i])));
        expect(plan.left + cells.perLine * cells.width).toBeLessThanOrEqual(width);
      });
    }),
    { seed: 1 },
  );
});
