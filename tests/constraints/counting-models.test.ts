import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compileModel, solutionSet, solveWithReify } from '../support/models.ts';

const SHIPPED = [
  'permutation',
  'same',
  'atleast_nvalue',
  'atmost_nvalue',
  'change',
  'lex_different',
];
const INCLUDES = ['globals', ...SHIPPED].map((name) => `include "${name}.mzn";`).join('\n');

/** Each call, by the predicate that it must reach the engine as. */
const CALLS = {
  increasing_int: 'increasing(x)',
  increasing_bool: 'increasing(p)',
  strictly_increasing_int: 'strictly_increasing(x)',
  strictly_increasing_bool: 'strictly_increasing(p)',
  decreasing_int: 'decreasing(x)',
  decreasing_bool: 'decreasing(p)',
  strictly_decreasing_int: 'strictly_decreasing(x)',
  strictly_decreasing_bool: 'strictly_decreasing(p)',
  permutation: 'permutation(x, [m, 1, 2])',
  same: 'same(x, [2, 2, m])',
  global_cardinality: 'global_cardinality(x, [1, 2], [m, 1])',
  global_cardinality_closed: 'global_cardinality_closed(x, [1, 2], [m, 1])',
  global_cardinality_low_up: 'global_cardinality(x, [1, 2], [0, 1], [1, 2])',
  global_cardinality_low_up_closed: 'global_cardinality_closed(x, [1, 2], [0, 1], [1, 2])',
  atleast_nvalue: 'atleast_nvalue(m, x)',
  atmost_nvalue: 'atmost_nvalue(m, x)',
  nvalue: 'nvalue(m, x)',
  change: 'change(m, x, ">=")',
  lex_different: 'lex_different(x, [1, m, 2])',
};
const DECLARATIONS = `${INCLUDES}
array[1..3] of var 1..3: x; array[1..2] of var bool: p; var 0..3: m;`;

/** Every call in one context, each with a B of its own. */
function inContext(context) {
  const lines = Object.values(CALLS).map(
    (call, i) => `var bool: b${i}; constraint ${context(call, `b${i}`)};`,
  );
  return `${DECLARATIONS}\n${lines.join('\n')}`;
}

describe('the counting constraints through the compiler', () => {
  it.each([
    ['c', (c) => c, false, ''],
    ['B <-> c', (c, b) => `${b} <-> ${c}`, false, '_reif'],
    ['not c', (c) => `not ${c}`, false, '_reif'],
    ['c -> B', (c, b) => `${c} -> ${b}`, false, '_reif'],
    ['a sum', (c, b) => `${c} + ${b} = 1`, false, '_reif'],
    ['B -> c, half reified', (c, b) => `${b} -> ${c}`, true, '_imp'],
  ])('each arrives as one native constraint in %s', async (_, context, halfReify, suffix) => {
    const { model } = await compileModel(inContext(context), { halfReify }, 'solve');
    const names = model.constraints.map(({ name }) => name);
    const natives = Object.keys(CALLS).map((name) => `fzn_${name}${suffix}`);
    expect(names.filter((name) => name.startsWith('fzn_')).sort()).toEqual(natives.sort());
    expect(names.filter((name) => !/^(fzn_|bool|int_lin_eq$)/.test(name))).toEqual([]);
  });

  it('gives the same solutions as the decompositions', async () => {
    const model = inContext((c, b) => `${b} <-> ${c}`);
    const decomposed = await solveWithReify(model, { settings: { strategy: 'decomposition' } });
    expect(decomposed.model.constraints.filter(({ name }) => name.startsWith('fzn_'))).toEqual([]);
    expect(decomposed.solutions).toHaveLength(27 * 4 * 4);
    for (const strategy of ['paper', 'strong'] as const) {
      const native = await solveWithReify(model, { settings: { strategy } });
      expect(solutionSet(native)).toEqual(solutionSet(decomposed));
    }
  });

  it('decomposes over unbounded variables, enums, matrices and unequal lengths', async () => {
    const model = `${INCLUDES}
      enum Colour = {Red, Green}; array[1..2, 0..1] of var Colour: c;
      var int: u; var int: v; var bool: never;
      constraint permutation([u, v], [1000000, -5]) /\\ atleast_nvalue(2, [u, 1000000]);
      constraint u in {-5, 1000000} /\\ v in {-5, 1000000};
      constraint same(c, [Red, Green, Red, Red]) /\\ decreasing(c) /\\ lex_different([u], []);
      constraint never <-> permutation([u], [u, u]);`;
    for (const strategy of ['strong', 'decomposition'] as const) {
      const { solutions } = await solveWithReify(model, { settings: { strategy } });
      expect(solutions).toMatchObject([{ u: -5, v: 1000000, never: false }]);
    }
  });

  it('sorts optional values and sets as the standard library does', async () => {
    const calls = ['decreasing', 'strictly_decreasing', 'strictly_increasing'].flatMap((name) => [
      `${name}(o)`,
      `${name}(s)`,
    ]);
    const model = `include "globals.mzn";
      array[1..3] of var opt 1..2: o; array[1..2] of var set of 1..2: s;
      array[1..6] of var bool: b; constraint b = [${calls.join(', ')}];`;
    const standard = await solveWithReify(model, { settings: { strategy: 'decomposition' } });
    expect(standard.solutions).toHaveLength(27 * 16);
    expect(solutionSet(await solveWithReify(model))).toEqual(solutionSet(standard));
  });

  it('finds an empty list sorted, whatever its type', async () => {
    const calls = [
      'increasing',
      'strictly_increasing',
      'decreasing',
      'strictly_decreasing',
    ].flatMap((name) => ['[]', 'x', 's'].map((list) => `${name}(${list})`));
    const { solutions } = await solveWithReify(`include "globals.mzn";
      array[1..0] of var 1..2: x; array[1..0] of var set of 1..2: s;
      array[1..${calls.length}] of var bool: b; constraint b = [${calls.join(', ')}];`);
    expect(solutions.map(({ b }) => b)).toEqual([calls.map(() => true)]);
  });

  it('leaves the shipped names free for a model that includes globals.mzn', async () => {
    const own = SHIPPED.map(
      (name) => `predicate ${name}(var int: m, array[int] of var int: x) = m = 1;`,
    );
    const model = `include "globals.mzn"; ${own.join('\n')} var 0..3: m; constraint atleast_nvalue(m, []);`;
    expect((await solveWithReify(model)).solutions).toEqual([{ m: 1 }]);
  });

  it('names the comparisons that change knows', async () => {
    const model = 'include "change.mzn"; var 1..2: x; constraint change(1, [x, 2], "=>");';
    await expect(compileModel(model)).rejects.toThrow(/one of =, !=, <, <=, >, >= and not =>/);
  });

  it('never fails under strong on `not c`, nor on `B <-> c` where that is promised', async () => {
    const promised = {
      'increasing(x)': true,
      'strictly_decreasing(x)': true,
      'permutation(x[1..2], x[3..4])': true,
      'global_cardinality(x[1..3], [1, 2], [x[4], 1])': false,
      'global_cardinality(x, [1, 3], [1, 0], [2, 1])': true,
      'global_cardinality_closed(x, [1, 2, 4], [1, 2, 1])': true,
      'atleast_nvalue(3, x)': false,
    };
    const lines = Object.keys(promised).map(
      (call, i) => `var bool: b${i}; constraint b${i} <-> ${call};`,
    );
    const declarations = `${INCLUDES} array[1..4] of var {0, 1, 2, 4}: x;`;
    const { model } = await compileModel(`${declarations}\n${lines.join('\n')}`, {}, 'solve');
    const natives = model.constraints.filter(({ name }) => name.startsWith('fzn_'));
    expect(natives).toHaveLength(lines.length);
    natives.forEach((native, i) => {
      const negated = { ...native, args: native.args.with(-1, false) };
      for (const constraint of Object.values(promised)[i] ? [negated, native] : [negated]) {
        const engine = new Engine();
        const posted = postModel({ ...model, constraints: [constraint] }, engine, DEFAULT_SETTINGS);
        const search = new Search(engine, posted);
        while (search.advance() === 'solution');
        expect(search.solutions).toBeGreaterThan(50);
        expect(search.failures, native.name).toBe(0);
      }
    });
  });
});
