import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixFor } from '../../app/editor/language/fixes.ts';
import { globalNamed, GLOBALS } from '../../app/editor/language/globals.ts';
import { parametersOf, shortParameters } from '../../app/editor/language/scan.ts';
import { GLOBALS as DEFINITIONS } from '../../solver-worker/constraints/registry.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { pinnedPredicates } from '../library/pinned.ts';
import { compiler } from '../support/models.ts';

const modelOf = (text) => ({ name: 'model.mzn', text });
const compile = (files) => compiler.compile(files, DEFAULT_SETTINGS, 'solve');

async function fixOf(files) {
  const { diagnostics } = await compile(files);
  return fixFor(diagnostics[0], diagnostics, files);
}

/** The library's own are generic, and a generic predicate is checked only when it is called. */
const isConcrete = (signature) => !/\$|\bany\b/.test(signature);

test('the compiler accepts every signature and include that the editor offers', async () => {
  const lines = GLOBALS.flatMap(({ name, signatures, include }) => [
    `include "${include}";`,
    ...signatures.filter(isConcrete).map((signature) => {
      const call = name + shortParameters(signature.replace(/ = [^,)]*/g, ''));
      return `predicate try_${signature} = let { any: result = ${call} } in true;`;
    }),
  ]);
  // Some overloads lie in another file than the usual one.
  lines.push('include "globals.mzn";');
  const { diagnostics } = await compile([modelOf(lines.join('\n'))]);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});

test('the editor knows every predicate of the pinned library, with each number of arguments', async () => {
  const unknown = (await pinnedPredicates()).filter(
    ({ name, types }) =>
      !globalNamed(name)?.signatures.some((text) => parametersOf(text).length === types.length),
  );
  expect(unknown).toEqual([]);
  expect(globalNamed('dreachable')).toMatchObject({ include: 'reachable.mzn', isStandard: true });
  expect(globalNamed('permutation')).toMatchObject({
    include: 'permutation.mzn',
    isStandard: false,
  });
  expect(globalNamed('alldifferent')).toMatchObject({
    meaning: 'Another name for `all_different`.',
    scheme: globalNamed('all_different').scheme,
  });
  expect(globalNamed('alldifferent_except_0').meaning).toContain('`all_different_except_0`');
  expect(globalNamed('sort').meaning).toMatch(/`\w+`/);
  expect(GLOBALS.filter(({ meaning }) => /\\[ap] |@/.test(meaning))).toEqual([]);
});

test('docs/constraints.md lists every global as native or decomposed', () => {
  const manual = readFileSync(new URL('../../docs/constraints.md', import.meta.url), 'utf8');
  const listed = (kind) => manual.match(`\\*\\*${kind}:\\*\\* (.*)`)[1].match(/\w+/g);
  // The library's helpers have no description, and a synonym goes with its original.
  const globals = GLOBALS.filter(({ meaning, isSynonym }) => meaning !== '' && !isSynonym);
  const namesOf = (isNative) =>
    globals.flatMap(({ name, scheme }) => (Boolean(scheme) === isNative ? name : [])).sort();
  expect(listed('Native')).toEqual(namesOf(true));
  expect(listed('Decomposed')).toEqual(namesOf(false));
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
