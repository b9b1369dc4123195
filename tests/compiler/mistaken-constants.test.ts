import { expect, it } from 'vitest';
import { findAlternatives } from '../../solver-worker/compiler/source/alternatives.ts';
import { syntaxOfText, textOf } from '../../solver-worker/compiler/source/syntax.ts';
import { solveWithReify } from '../support/models.ts';

/** Each says `q = 1`. MiniZinc 2.10.0 alone finds nearly all of them false. */
const FORMULAS = [
  '(1, 2) in [(0, 2), (q, 2)]',
  '(a: 1, z: "s") in [(a: 0, z: "s"), (z: "s", a: q)]',
  '(1, 2) in [(0, 2), (1, 1), % one; [\n (q, 2), (0, 0)]',
  '(1, 2) in [| (0, 2) | (q, 2) |]',
  '(1, 2) in [| 1: 2: | (0, 2), (q, 2) |]',
  '(1, 2) ∈ [((0, 2)), (0, 0), (0, 1), (q, 2)]',
  '(1, 2) in [(0, 2)] ++ if 1 < 2 then [(q, 2)] else [(q, 2)] endif',
  '(1, 2) in [if false then (0, 1) else (0, 2) endif, (q, 2)]',
  '(1, 2) in [(0, 2), fixed + (q, 0)]',
  '(1, 2) in [3: (0, 2), (q, 2)]',
  '(1, 2) in [fixed, open]',
  '(1, 2) in declared',
  '(1, 2) in [(0, 0), (q, 2)][2..2]',
  '[(0, 2), (1, 2)] = [(0, 2), (q, 2)]',
  'exists(t in [(0, 2), (q, 2)])(t = (1, 2))',
  '([1], 2) in [([0], 2), ([q], 2)]',
  '((1, 2), 1) in [((0, 2), q), ((q, 2), 1)]',
  '(1, 2) = if 1 > 2 then (0, 2) elseif 2 > 3 then (0, 0) else (q, 2) endif',
  '(1, 2) in [if j = 1 then (0, 2) else (q, 2) endif | j in 1..2]',
  '(1, 2) in [(0, 0), if 1 > 2 then (0, 2) else (q, 2) endif]',
  '(1, 2) in if 1 > 2 then [(0, 2)] else [(q, 2)] endif',
  '(1, 2) in [(0, 2)] ++ [(q, 2)] ++ [(0, 0)]',
  '(1, 2) in [open | j in 1..1] ++ constants',
  'within([(0, 2), (q, 2)])',
  '(q, 2) ++ (fixed.1,) = (1, 2, 0)',
  'exists(t in [(0, 2), (q, 2)] where t.2 = 2)(t.1 = 1)',
];

it('finds the variables in later tuples and records', async () => {
  const model = `var 0..2: q; array[1..${FORMULAS.length}] of var bool: b;
    enum Part; enum Tool = {Saw};
    Part = {Wheel} ++ made(Tool);
    tuple(int, int): fixed = (0, 2); any: open = (q, 2); any: constants = [(0, 0)];
    array[int] of tuple(var int, int): declared = [(0, 2), (q, 2)];
    function tuple(var int, int): '+'(tuple(int, int): a, tuple(var int, int): b) = (b.1, a.2);
    predicate within(array[int] of tuple(var int, int): a) = (1, 2) in a;
    ${FORMULAS.map((formula, i) => `constraint b[${i + 1}] <-> ${formula};`).join('\n')}
    solve :: seq_search([int_search([q], input_order, indomain_min), bool_search(b, input_order, indomain_min)]) satisfy;`;
  const { solutions } = await solveWithReify(model, { purpose: 'step' });
  const holding = solutions.map(({ q, b }) => [q, FORMULAS.filter((_, i) => b[i])]);
  expect(holding).toEqual([
    [0, []],
    [1, FORMULAS],
    [2, []],
  ]);
});

it.each([
  ['x[a, b] + [c, d][1]', [['c', 'd']]],
  ['[a | a in b, c in d]', []],
  ['f(x).a[1] ++ g (y) ++ z.1', [['z.1', 'g (y)', 'f(x).a[1]']]],
  ['"a" ++ b', []],
  [
    'if a then if b then c else d endif else e endif',
    [
      ['if b then c else d endif', 'e'],
      ['c', 'd'],
    ],
  ],
])('finds what must share a type in %s', (text, expected) => {
  const found = findAlternatives(syntaxOfText(`constraint ${text}`).items);
  const texts = found.map(({ nodes }) => nodes.map(textOf));
  expect(texts).toEqual(expected);
});
