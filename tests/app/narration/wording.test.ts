import { expect, test } from 'vitest';
import { count, listOf } from '../../../app/narration/wording.ts';
import { MAX_INT, MIN_INT } from '../../../solver-worker/api.ts';
import { wordingOf } from '../stage/model-view.ts';

const say = wordingOf({
  x: [[MIN_INT, MAX_INT]],
  colour: { domain: [[1, 3]], valueNames: ['Red', 'Green', 'Blue'] },
  'i <= 4': { domain: [[0, 1]], kind: 'bool' },
  'on[1, 2]': { domain: [[0, 1]], kind: 'bool' },
});

test('values are written as the model writes them', () => {
  expect(
    say.domain(0, [
      [1, 2],
      [5, 9],
    ]),
  ).toBe('{1, 2, 5..9}');
  expect(say.domain(0, [[MIN_INT, -4]])).toBe('-∞..-4');
  expect(say.ranges(1, [[1, 3]])).toBe('Red, Green and Blue');
  expect(say.ranges(1, [[0, 1]])).toBe('<> and Red');
  expect(say.restriction({ variable: 1, relation: '!=', value: 2 })).toBe('colour ≠ Green');
});

test('a Boolean is given by the value that it takes, in brackets if it is an expression', () => {
  expect(say.restriction({ variable: 2, relation: '!=', value: 1 })).toBe('(i <= 4) = false');
  expect(say.restriction({ variable: 3, relation: '>=', value: 1 })).toBe('on[1, 2] = true');
});

test('long lists are cut short and counts agree with their nouns', () => {
  expect(listOf([...'abcdefg'])).toBe('a, b, c, d and 3 more');
  expect([count(1, 'check'), count(12000, 'check')]).toEqual(['1 check', '12,000 checks']);
});
