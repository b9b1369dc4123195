import { expect, it } from 'vitest';
import { findHugeComprehension } from '../../solver-worker/compiler/diagnostics/comprehensions.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compiler } from '../support/models.ts';

const filesOf = (text, data = '') => [
  { name: 'model.mzn', text },
  { name: 'data.dzn', text: data },
];
const skim = (text, data) => findHugeComprehension([filesOf(text)[0]], filesOf(text, data));

it.each([
  ['int: s = sum([i | i in 1..1000000000]);', ''],
  ['int: s = sum(i in 1..pow(10, 9))(i);', ''],
  ['int: n; constraint forall(i, j in 1..n, k in 1..10^3)(true);', 'n = 1000;'],
])('%s has a thousand million elements', (text, data) => {
  expect(skim(text, data)?.message).toContain('1,000,000,000 elements');
});

it.each([
  'var int: x; constraint x in 1..1000000000;',
  'int: n = 1000; constraint forall(i, j in 1..n)(true); % [i | i in 1..1000000000]',
  'int: n = m; int: m = n; constraint forall(i in 1..n)(true);',
])('%s is let through', (text) => {
  expect(skim(text)).toBeUndefined();
});

it('a huge comprehension is refused at its line', async () => {
  const files = filesOf('\nvar 1..sum([i mod 2 | i in 1..1000000000]): x;');
  const { program, diagnostics } = await compiler.compile(files, DEFAULT_SETTINGS, 'solve');
  expect(program).toBeNull();
  expect(diagnostics).toMatchObject([{ span: { line: 2, column: 23 } }]);
});
