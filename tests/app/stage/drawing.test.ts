import { expect, test } from 'vitest';
import { thinned } from '../../../app/stage/pictures/labels.ts';
import { mergeShapes } from '../../../app/stage/pictures/shapes.ts';
import { revealing } from '../../../app/ui/use-rows-in-sight.ts';

const shape = (tag, place, tone) => ({ key: '', tag, place, look: { tone }, text: null });

test('shapes of one look become one path', () => {
  const merged = mergeShapes([
    shape('rect', { x: 1, y: 2, width: 3.333, height: 4 }, null),
    shape('line', { x1: 0, y1: 0, x2: 5, y2: 6 }, 'false'),
    shape('circle', { cx: 9, cy: 9, r: 2 }, null),
  ]);
  expect(merged.map(({ look, place }) => [look.tone, place.d])).toEqual([
    [null, 'M1 2h3.3v4h-3.3zM7 9a2 2 0 0 0 4 0a2 2 0 0 0 -4 0z'],
    ['false', 'M0 0L5 6'],
  ]);
});

test('crowded labels are thinned to round numbers, which give way to a notable one', () => {
  expect(thinned(3, 0.5)).toEqual([0, 1, 2]);
  expect(thinned(20, 3)).toEqual([0, 4, 9, 14, 19]);
  expect(thinned(20, 3, (index) => index === 10)).toEqual([10, 0, 4, 14, 19]);
  expect(thinned(20, 3, () => true)).toEqual([0, 4, 9, 14, 19]);
});

test('a list scrolls as little as it can to a near row, and centres a far one', () => {
  const offsetFor = (top) => revealing(top, 40, 1000, 400);
  expect([1200, 1400, 960, 5000, 0].map(offsetFor)).toEqual([1000, 1040, 960, 4820, 0]);
});
