import { expect, test } from 'vitest';
import { belongTo, inRunningOrder, mergeFiles } from '../../app/files/merge.ts';
import { freeName } from '../../app/workspace/files/file-names.ts';

const file = (name, text = '') => ({ name, text });
const namesOf = (files) => files.map(({ name }) => name);
const model = file('main.mzn', 'include "my part.mzn"; % include "other.mzn";');

test('the file that includes the others comes first, however they were picked', () => {
  const picked = [file('a.dzn'), file('my part.mzn'), model];
  expect(namesOf(inRunningOrder(picked))).toEqual(['main.mzn', 'my part.mzn', 'a.dzn']);
});

test('data and included files join the open model, and another model does not', () => {
  expect(belongTo([model], [file('a.json'), file('my part.mzn')])).toBe(true);
  expect(belongTo([model], [file('a.json'), file('other.mzn')])).toBe(false);
  expect(belongTo([model], [model, file('my part.mzn')])).toBe(false);
  expect(belongTo([model], [file('main.mzc.mzn')])).toBe(true);
});

test('another instance replaces the data, and further data joins it', () => {
  const open = [model, file('small.dzn', '% m = 1;\nn = 3;')];
  expect(namesOf(mergeFiles(open, [file('large.json', '{"n": 9}')]))).toEqual([
    'main.mzn',
    'large.json',
  ]);
  expect(namesOf(mergeFiles(open, [file('more.dzn', 'm = 2;')]))).toEqual([
    'main.mzn',
    'small.dzn',
    'more.dzn',
  ]);
});

test('a taken name gets a number', () => {
  expect(freeName('a.b.dzn', ['a.b.dzn', 'a.b-2.dzn'])).toBe('a.b-3.dzn');
});
