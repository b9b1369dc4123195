import { deflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compiler, solveWithReify } from '../support/models.ts';

const filesOf = (texts) => Object.entries(texts).map(([name, text]) => ({ name, text }));
const VERDICT = 'int: x; output [if x = 2 then "CORRECT\\n" else "WRONG\\nby \\(2 - x)\\n" endif];';

it('reports on each solution, and leaves the default output as it is', async () => {
  const files = filesOf({ 'a.mzc.mzn': VERDICT, 'a.mzn': 'var 1..2: x;' });
  const { texts } = await solveWithReify(files, { outputMode: 'item', purpose: 'step' });
  expect(texts).toEqual([
    '% Solution checker report:\n% WRONG\n% by 1\nx = 1;\n',
    '% Solution checker report:\n% CORRECT\nx = 2;\n',
  ]);
});

it('gives a checker its data and any value of the model, and solves for its variables', async () => {
  const files = filesOf({
    'model.mzn': `enum E; int: n; array[0..1, E] of var 1..n: grid; var E: e; var E: plain;
      var set of 1..2: s; var int: total = sum(grid); constraint e = B /\\ plain = B /\\ s = {2};
      solve maximize total;`,
    'data.dzn': 'E = {A, B}; n = 3;',
    'half.mzn': 'predicate halves(var int: a, int: b) = 2 * a = b;',
    'check.mzc.mzn': `include "half.mzn"; enum E; int: n; array[int, E] of int: grid; E: e;
      int: plain; set of int: s; int: total; int: _objective; var 0..9: half;
      constraint halves(half, total);
      output ["\\(n) \\(grid[0, A]) \\(e) \\(plain) \\(s) \\(_objective) \\(half)"];`,
  });
  const { solutions } = await solveWithReify(files, { all: false });
  expect(solutions).toMatchObject([{ _checker: '3 3 B 2 2..2 12 6', _objective: 12 }]);
});

it('reads a compiled checker, and passes over that of another model', async () => {
  const files = filesOf({
    'a.mzn': 'enum E = {A, B}; var B..B: x;',
    'b.mzn': '',
    'b.mzc.mzn': 'int: y;',
    'c.mzc': `@${deflateSync(VERDICT).toString('base64')}`,
  });
  const { texts } = await solveWithReify(files, { outputMode: 'dzn' });
  expect(texts).toEqual(['x = B;\n_checker = "CORRECT\\n";\n']);
});

it.each([
  ['a.mzc.mzn', 'int: x;\nint: z;', /needs z, which the model does not declare/, 2],
  ['a.mzc.mzn', 'int: x;\noutput [x +];', /checker failed: Syntax error/, 2],
  ['a.mzc', '@AAAA', /damaged/, 1],
])('refuses %s holding %j', async (file, text, message, line) => {
  const files = filesOf({ 'a.mzn': 'var 1..2: x;', [file]: text });
  const { diagnostics } = await compiler.compile(files, DEFAULT_SETTINGS, 'solve');
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(message), span: { file, line } },
  ]);
});
