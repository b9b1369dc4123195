import { expect, test } from 'vitest';
import { fixFor } from '../../app/editor/language/fixes.ts';
import { globalNamed, GLOBALS } from '../../app/editor/language/globals.ts';
import { shortParameters } from '../../app/editor/language/scan.ts';
import { GLOBALS as DEFINITIONS } from '../../solver-worker/constraints/registry.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compiler } from '../support/models.ts';

const modelOf = (text) => ({ name: 'model.mzn', text });
const compile = (files) => compiler.compile(files, DEFAULT_SETTINGS, 'solve');

async function fixOf(files) {
  const { diagnostics } = await compile(files);
  return fixFor(diagnostics[0], diagnostics, files);
}

test('the compiler accepts every signature and include that the editor offers', async () => {
  const lines = GLOBALS.flatMap(({ name, signatures, include }) => [
    `include "${include}";`,
    ...signatures.map(
      (signature) => `predicate try_${signature} = ${name}${shortParameters(signature)};`,
    ),
  ]);
  const { diagnostics } = await compile([modelOf(lines.join('\n'))]);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('every global that the engine reifies has help that says how', () => {
  const names = DEFINITIONS.map(({ name }) => name);
  expect(names).toContain('all_different');
  expect(names.filter((name) => !globalNamed(name)?.scheme)).toEqual([]);
});

test('a missing include goes below the opening comment, or the last include', async () => {
  const rest = 'array[1..2] of var 1..2: x;\nconstraint permutation(x, [1, 2]);\n';
  for (const start of ['% Title\n', '% Title\ninclude "sort.mzn";\n']) {
    const { writes } = await fixOf([modelOf(start + rest)]);
    expect(writes).toEqual([modelOf(`${start}include "permutation.mzn";\n${rest}`)]);
  }
});

test('one fix mends every character from a slide, and spares comments', async () => {
  const { writes } = await fixOf([modelOf('/* 😀 “é” */ var\u00a01…3: x;\u200b\noutput [“x”];\n')]);
  expect(writes).toEqual([modelOf('/* 😀 “é” */ var 1..3: x;\noutput ["x"];\n')]);
});

test('missing parameters get a line each, in a new or the present data tab', async () => {
  const model = modelOf('int: n;\narray[1..2] of int: w;\nvar 1..n: x;\nconstraint x > w[1];\n');
  expect((await fixOf([model])).writes).toEqual([
    { name: 'data.dzn', text: 'n = ; % int\nw = ; % array[1..2] of int\n' },
  ]);
  expect((await fixOf([model, { name: 'a.dzn', text: 'n = 3 % size' }])).writes).toEqual([
    { name: 'a.dzn', text: 'n = 3; % size\nw = ; % array[1..2] of int\n' },
  ]);
});
