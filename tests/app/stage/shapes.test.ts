import { describe, expect, it } from 'vitest';
import { pencilMarks, pencilOf } from '../../../app/stage/board/candidates.ts';
import { scaleToFit } from '../../../app/stage/pictures/fitting.ts';
import { nextTarget } from '../../../app/stage/shapes/target-cursor.ts';

describe.each([9, 16])('the candidates from 1 to %i', (max) => {
  const square = { width: 70, height: 70 };
  const pencil = pencilOf([1, max], String, square, 1);
  const advance = 0.6 * pencil.fontSize + pencil.letterSpacing;
  /** Each number that is written, with the place of its last digit. */
  const placesOf = (marks) =>
    marks.flatMap(({ x, y, text }) =>
      [...text.matchAll(max > 9 ? /\d+/g : /\d/g)].map(({ 0: digits, index }) => ({
        value: Number(digits),
        x: Math.round(x + (index + digits.length - 1) * advance),
        y,
      })),
    );
  const all = placesOf(pencilMarks(pencil, [[1, max]], []));

  it('are all written inside their square', () => {
    expect(all.map(({ value }) => value)).toEqual(Array.from({ length: max }, (_, i) => i + 1));
    for (const { x } of all) expect(x > 0 && x + 0.6 * pencil.fontSize < square.width).toBe(true);
  });

  it('keep their places as others go, and when they are struck out', () => {
    const marks = pencilMarks(
      pencil,
      [
        [3, 3],
        [8, 9],
      ],
      [[6, 7]],
    );
    const only = (...values) => all.filter(({ value }) => values.includes(value));
    expect(placesOf(marks.filter(({ isLost }) => !isLost))).toEqual(only(3, 8, 9));
    expect(placesOf(marks.filter(({ isLost }) => isLost))).toEqual(only(6, 7));
  });
});

it.each([
  [0, 'ArrowUp', 1],
  [3, 'ArrowDown', 0],
  [1, 'ArrowUp', 1],
  [1, 'End', 3],
  [3, 'ArrowRight', 3],
  [2, 'Home', 1],
  [2, 'x', null],
])('in rows of unequal length, from target %i %s leads to %s', (from, key, to) => {
  const places = [
    [1, 0],
    [0, 0],
    [0, 1],
    [0, 2],
  ];
  const targets = places.map(([row, column]) => ({ variable: 0, row, column }));
  expect(nextTarget(targets, from, key)).toBe(to);
});

it.each([
  ['fills its room as far as it may', 40, 2],
  ['shrinks a little to fit', 110, 0.9],
  ['scrolls if it is far too large', 200, 1],
])('a drawing %s', (_, height, scale) => {
  expect(scaleToFit({ width: 40, height }, { width: 99, height: 99, most: 2 })).toBeCloseTo(scale);
});
