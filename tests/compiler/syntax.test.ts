import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withEstimates } from '../../solver-worker/compiler/diagnostics/estimates.ts';
import { mayMergeVariables } from '../../solver-worker/compiler/merged-variables.ts';
import {
  declaresSetsOrOptions,
  findDeclarations,
} from '../../solver-worker/compiler/source/declarations.ts';
import { includedNames, renameIncludes } from '../../solver-worker/compiler/source/files.ts';
import { outlineOf } from '../../solver-worker/compiler/source/outline.ts';
import { syntaxOfText, textOf } from '../../solver-worker/compiler/source/syntax.ts';
import { readOutline } from '../../solver-worker/explain/source/outline.ts';

const OURS = import.meta.glob<string>(['../../{app,solver-worker,tests}/**/*.{mzn,dzn}'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The rarer forms of MiniZinc 2.10. */
const RARE = String.raw`/** a **/ /***/ include "a \"b\".mzn"; /* % */ % /*
  enum E :: a = {A, 'b c'} ++ F(G) ++ _(1..2); type T = record(var int: a) ++ R; type U = tuple(int,);
  array[i in 1..3, _] of var set(2) of 1..i: s :: output :: f(1); list of array[int] of opt T: l;
  any: z == 0x1F + 0o7 + 1e3 + 1.5E-2 + 0x1.8p1 + x^-1 + F⁻¹(y) + t.1.2 . a + <> + ∞ + _;
  predicate p^-1(int, var $$E: x = 1, any $T: y,) ann: a :: b; test t; annotation a(int: i) = b;
  function var int: '+'(int: a) = a ${'`max`'} -a default 0 ~div 2 ~+ 1; int: g() = f(a: 1, b: 2);
  constraint :: "n \(1)" ∀(i, _ ∈ 1<..<n where i ≠ 2, k = i)(¬a → x[.., 2.., ..<3] ⊆ {} ∪ {j | j in S});
  m = [| 1: 2: | A: 1, 2, | B: 3, 4 |] ++ [| |1, 2|3, 4|, |5, 6|7, 8| |] ++ [||] ++ [(1, 2): i | i in S,];
  solve :: let { ann: s = a, constraint b; } in s minimize if a then 1 elseif b then (c: 2,).c endif;
  output :: json_section("s") ["a \(f("b \(c)", (d))) %e \\" ++ "\x41"]`;

const model = (text) => [{ name: 'm.mzn', text }];
const written = (node) =>
  node.children.length === 0 ? textOf(node) : `${node.kind}(${node.children.map(written)})`;

describe('the grammar', () => {
  it('reads the rare forms, and every model of ours', () => {
    const texts = Object.entries({ ...OURS, RARE });
    expect(texts.length).toBeGreaterThan(200);
    const errors = texts.flatMap(([name, text]) =>
      syntaxOfText(text).errors.map(({ start }) => `${name}: ${text.slice(start, start + 30)}`),
    );
    expect(errors).toEqual([]);
  });

  it.each([
    ['a /\\ b \\/ not c = d', 'Logical(Conjunction(a,b),Comparison(Unary(c),=,d))'],
    ['a + let {} in b /\\ c', 'Arithmetic(a,Let({},Conjunction(b,c)))'],
    ['x<-1', 'Logical(x,1)'],
    ['1..n-1 union a ++ b', 'SetOperation(Range(1,Arithmetic(n,1)),Concatenation(a,b))'],
    ['[(0, 1), (1, 2), {3}, 4 + 1, 5]', 'List(Tuple(0,1),(1, 2), {3},,Arithmetic(4,1),5)'],
  ])('groups %s', (text, tree) =>
    expect(written(syntaxOfText(`constraint ${text}`).items[0].children[0])).toBe(tree),
  );

  it('reads a long chain of operators, and takes a very deep nest for an error', () => {
    expect(syntaxOfText(`constraint ${'x[1] < y /\\ '.repeat(2000)}a`).errors).toEqual([]);
    const deep = `constraint ${'('.repeat(2600)}a${')'.repeat(2600)}`;
    expect(syntaxOfText(deep)).toMatchObject({ items: [], errors: [expect.anything()] });
  });

  it('leaves its readers no item that they cannot read, however a model is damaged', () => {
    const place = fc.nat(RARE.length);
    const property = fc.property(place, fc.nat(12), place, fc.nat(4), (at, cut, from, added) => {
      const files = model(RARE.slice(0, at) + RARE.substr(from, added) + RARE.slice(at + cut));
      outlineOf(files, true);
      withEstimates(files[0], () => 'true');
      for (const { node } of readOutline(files))
        expect(syntaxOfText(textOf(node)).errors).toEqual([]);
    });
    fc.assert(property, { seed: 17, numRuns: 80 });
  });
});

it.each([
  ['constraint f(a, [b, c], {d, e}) :: g; % let', false],
  ['string: s = "let (a, b) _"; int: \'let\'; int: a_;', false],
  ['constraint x = sum(v in w)(let { set of int: D = {0, v}; var D: t } in t);', true],
  ['constraint b ↔ x∈(x, y).1;', true],
  ['constraint x div (a: y).a > 0;', true],
  ['constraint b = [_, 1];', true],
  ['constraint forall([a | i, in S]);', true],
])('whether variables may be merged in %s', (text, expected) =>
  expect(mayMergeVariables(model(text))).toBe(expected),
);

it.each([
  ['set of int: s; var s: x; opt int: o;', false],
  ['var /* a */ set of 1..3: s;', true],
  ['type S = set of 1..3; constraint let { var S: s } in true;', true],
  ['var tuple(int, opt int): t;', true],
])('whether %s declares set or optional variables', (text, expected) =>
  expect(declaresSetsOrOptions(model(text))).toBe(expected),
);

it('finds the variables of joined types', () => {
  const [{ shape }] = findDeclarations(model('type P = tuple(int); P ++ tuple(var bool): t;'));
  expect(shape).toEqual({ kind: 'record', fields: [{ name: '2', shape: { kind: 'scalar' } }] });
});

it('finds includes in items alone, even after an error', () => {
  const text = 'int: ; include /* "x" */ "a\\"b.mzn"; string: s = "include \\"no\\"";';
  expect(includedNames(text)).toEqual(['a"b.mzn']);
  expect(renameIncludes(text, (name) => `./${name}`)).toBe(text.replace('"a', '"./a'));
});
