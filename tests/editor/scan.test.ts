import fc from 'fast-check';
import { expect, test } from 'vitest';
import { declarationsOf, openCallOf } from '../../app/editor/language/scan.ts';
import { includesOf } from '../../app/workspace/files/includes.ts';
import { maskStrings } from '../../solver-worker/api.ts';

test('declarations are found by kind, outside comments, strings and bodies', () => {
  const found = declarationsOf(`
    include "globals.mzn"; % int: no;
    enum Colour = {Red, Green};
    int: n; /* var int: never; */ string: s = "a; int: b";
    array[1..n] of var {i | i in 1..n where i != 2}: x :: output;
    var bool: 'is ok' = x[1] = 2;
    predicate near(var int: a, var int: b) = let { var int: d = a - b; } in d < 2;
    function var int: twice(var int: a) = 2 * a;
    n = 3;
    constraint let { int: k = 1 } in x[k] > 0;
    solve :: int_search(x, input_order, indomain_min) satisfy;
    var 1..3: unfinished`);
  expect(found.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'enum Colour',
    'member Red',
    'member Green',
    'parameter n',
    'parameter s',
    'variable x',
    "variable 'is ok'",
    'function near',
    'function twice',
    'variable unfinished',
  ]);
  expect(found[7].signature).toBe('predicate near(var int: a, var int: b)');
});

test('includes are found outside comments', () => {
  expect(includesOf('include "./a b.mzn";\n% include "no.mzn";\ninclude\n"c%.mzn";')).toEqual([
    'a b.mzn',
    'c%.mzn',
  ]);
});

test.each([
  ['cumulative(s, [1, 2], ', { name: 'cumulative', argument: 2 }],
  ['cumulative(s, [1, 2', { name: 'cumulative', argument: 1 }],
  ['f(g(a, b), (c + ', { name: 'f', argument: 1 }],
  ['f(a, g(', { name: 'g', argument: 0 }],
  ['f(a; b', null],
])('the open call of `%s`', (code, call) => {
  expect(openCallOf(`constraint ${code}`)).toEqual(call);
});

test('any text can be scanned, with every offset and line kept', () => {
  const unit = fc.constantFrom(...'%"\'\\\n;:=([{}]) é😀', '/*', '*/', 'var', 'enum', 'include');
  const property = fc.property(fc.string({ unit, size: 'medium' }), (text) => {
    const lengths = (source) => source.split('\n').map((line) => line.length);
    expect(lengths(maskStrings(text))).toEqual(lengths(text));
    for (const { name } of declarationsOf(text)) expect(text).toContain(name[0]);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
