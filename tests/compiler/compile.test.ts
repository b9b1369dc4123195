import { describe, expect, it } from 'vitest';
import { MAX_SOURCE_LENGTH } from '../../solver-worker/compiler/limits.ts';
import { MiniZincCompiler } from '../../solver-worker/compiler/minizinc-compiler.ts';
import { launchNodeWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import {
  compileModel,
  compiler,
  filesOf,
  solutionSet,
  solveWithJudge,
  solveWithReify,
} from '../support/models.ts';

const compile = (source, options = {}, purpose = 'step') =>
  compiler.compile(filesOf(source), DEFAULT_SETTINGS, purpose, options);
const ENDLESS = 'int: n = sum(i, j, k in 1..(100 * 1000) where i < 0 - j - k)(1); var 0..n: x;';

it('drops the links to lines past their limit, even if compiling is quick', async () => {
  const x = 'x'.repeat(10_000);
  const model = (n) =>
    `var 1..2: ${x}; array[1..${n}] of var 1..2: y; constraint forall(v in y)(v != ${x});`;
  const [below, above] = [await compile(model(180)), await compile(model(210))];
  expect([below.program.flatZinc.includes('mzn_path'), below.diagnostics]).toEqual([true, []]);
  expect(above.program.flatZinc.includes('mzn_path')).toBe(false);
  expect(above.diagnostics[0].message).toMatch(/so large that its constraints are not linked/);
});

it('refuses a model with tuples that only the compiler can read', async () => {
  const { program, diagnostics } = await compile(
    'var 0..2: q;\nconstraint forall([(1, 2) in [(0, 2), (q, 2)] | i, in 1..2]);',
  );
  expect(program).toBeNull();
  expect(diagnostics[0].message).toMatch(/Reify cannot read this expression/);
  expect(diagnostics[0].span.line).toBe(2);
});

describe('diagnostics', () => {
  it("places an abort in a library at the user's call", async () => {
    const text =
      'predicate p(var int: x); predicate p_reif(var int: x, var bool: b) = abort("no");';
    const { diagnostics } = await compile(
      'include "p.mzn"; var 1..3: x; var bool: b;\nconstraint x > 1;\nconstraint b <-> p(x);',
      { library: [{ name: 'p.mzn', text }] },
      'solve',
    );
    expect(diagnostics[0].message).toMatch(/Abort: no/);
    expect(diagnostics[0].span).toMatchObject({ file: 'model.mzn', line: 3 });
  });

  it.each([
    ['var 1..3: x;\nconstraint x > ;', /Syntax error/, { line: 2, column: 16 }, undefined],
    ['var 1..3: x; % 😀\r\n/* 😀 */ constraint y > 1;', /`y'/, { line: 2, column: 21 }, undefined],
    [
      'int: n;\narray[1..n] of int: d;',
      /parameters n and d have no value/,
      { line: 1 },
      {
        parameters: [
          { name: 'n', type: 'int' },
          { name: 'd', type: 'array[1..n] of int' },
        ],
      },
    ],
    [
      'var 1..3: x; constraint all_different([x]);',
      /Add: include/,
      { column: 25 },
      { file: 'all_different.mzn' },
    ],
    [
      'var 1..3: x; constraint same([x], [x]);',
      /Add: include/,
      { column: 25 },
      { kind: 'missing-include' },
    ],
    ['int: n = <>;', /n needs a value: it cannot be null/, {}, undefined],
    [
      'var 1..2000000000: x; constraint x > 1;\nvar int: y = x * x * x;\nconstraint y > 1;',
      /beyond 2\^63/,
      { line: 2 },
      undefined,
    ],
    ['var 1..3: x;\nconstraint abort("\\x1b[31mred");', /\[31mred/, { line: 2 }, undefined],
    ['var 1..3: oﬃce;', /ligature/, { column: 12 }, { replacement: 'ffi' }],
    ['include "gone.mzn";', /Cannot include "gone.mzn"/, { line: 1 }, { kind: 'missing-file' }],
    ['% “fine”\noutput [“x”];', /curly quote/, { line: 2, column: 9 }, { replacement: '"' }],
    ['var 1..3:\u00A0x;', /no-break space/, { column: 10, endColumn: 11 }, { replacement: ' ' }],
    [
      'function int: f(int: n) = f(n + 1) + 1; var 1..f(0): x;',
      /call itself/,
      {},
      { kind: 'limit' },
    ],
  ])('explains %j', async (text, message, span, cause) => {
    const { program, diagnostics } = await compile(text);
    expect(program).toBeNull();
    expect(diagnostics[0].message).toMatch(message);
    expect(diagnostics[0].span ?? {}).toMatchObject(span);
    expect(diagnostics[0].cause ?? {}).toMatchObject(cause ?? {});
  });

  it.each([
    ['{"m": 1,\n"n": 3,\n}', /not valid JSON/, 3],
    ['{"m": 1.5,\n"n": 3.0}', /n is an integer, so it cannot be 3.0/, 2],
  ])('locates the fault in %j', async (text, message, line) => {
    const files = [...filesOf('float: m; int: n;'), { name: 'd.json', text }];
    const [diagnostic] = (await compile(files, {}, 'solve')).diagnostics;
    expect(diagnostic.message).toMatch(message);
    expect(diagnostic.span).toMatchObject({ file: 'd.json', line });
  });

  it('refuses a float variable at its line, even when solving without paths', async () => {
    const { diagnostics } = await compile('var 1..3: x;\nvar 0.0..1.0: f;', {}, 'solve');
    expect(diagnostics).toMatchObject([
      { message: expect.stringMatching(/Float variables/), span: { line: 2 } },
    ]);
  });

  it('shows an inconsistency at its line, and still gives a program', async () => {
    const { program, diagnostics } = await compile('var 1..3: x;\nconstraint x > 4;');
    expect(program).not.toBeNull();
    expect(diagnostics).toMatchObject([{ severity: 'warning', span: { line: 2 } }]);
  });

  it('passes on what the model prints while compiling', async () => {
    const { printed } = await compile('constraint trace("a\\n") /\\ trace_stdout("\\"b\\"\\n");');
    expect(printed).toEqual({ stderr: 'a\n', stdout: '"b"\n' });
  });

  it('refuses too much text', async () => {
    const { diagnostics } = await compile(' '.repeat(MAX_SOURCE_LENGTH + 1));
    expect(diagnostics).toMatchObject([{ cause: { kind: 'limit' } }]);
  });
});

describe('the worker', () => {
  it('can be cancelled, times out, and goes on working', async () => {
    const cancelled = compile(ENDLESS, { signal: AbortSignal.timeout(50) });
    await expect(cancelled).rejects.toMatchObject({ name: 'TimeoutError' });
    const { diagnostics } = await compile(ENDLESS, { timeLimit: 50 });
    expect(diagnostics).toMatchObject([{ cause: { kind: 'limit' } }]);
    expect((await compile('var 1..3: x;')).program).not.toBeNull();
  });

  it('tries again after it failed to load', async () => {
    const launches = [() => Promise.reject(new Error('offline')), launchNodeWorker];
    const flaky = new MiniZincCompiler(() => launches.shift()());
    const attempt = () => flaky.compile(filesOf('var bool: b;'), DEFAULT_SETTINGS, 'solve');
    expect((await attempt()).diagnostics).toMatchObject([
      { message: expect.stringMatching(/offline/), cause: { kind: 'unavailable' } },
    ]);
    expect((await attempt()).program).not.toBeNull();
    flaky.dispose();
  });
});

describe('files', () => {
  it("finds the model, its data and its includes, and prefers the user's file to one of ours", async () => {
    const { solutions } = await solveWithReify([
      { name: 'permutation.mzn', text: 'predicate permutation(var int: x) = x > low;' },
      {
        name: 'my modèle.MZN',
        text: '\uFEFFinclude "permutation.mzn";\rint: low; int: n; var 1..n: x; constraint permutation(x);',
      },
      { name: 'data.dzn', text: 'low = 2;' },
      { name: 'more.json', text: '{"n": 3}' },
      { name: 'empty.json', text: '' },
    ]);
    expect(solutions).toEqual([{ x: 3 }]);
  });
});

describe('stepping and solving', () => {
  it('keeps a domain change as a step', async () => {
    const { model } = await compileModel('var 1..3: x; constraint x != 2;');
    expect(model.variables[0].domain).toEqual([[1, 3]]);
    expect(model.constraints).toHaveLength(1);
  });

  it.each([
    'array[1..3] of var opt 7..9: x; constraint x[3] = 8 /\\ absent(x[1]);',
    'array[1..3] of var opt 7..8: x :: output = [<>, 7, _]; var opt bool: p :: output = <>;',
    'enum E = {A, B, C}; var opt {A, C}: e; var opt E: f;',
    'var 1..2: x; constraint dom(x) = 1..2;',
    'var 1..2: x; var 1..2: y; var bool: b; constraint b <-> (x, y) = (1, 2);',
    'var 0..9: s; constraint s = sum(w in [1, 1])(let { var 0..1: v } in v * w);',
    'array[1..1] of var set of 1..1: s; var 0..1: i; constraint card(s[1]) = 1 /\\ i != 0; var bool: b = not (1 in s[i]);',
    'type S = set of 1..3; var S: s; var 1..3: x; constraint card(s) = 2 /\\ 2 in s /\\ x in s;',
    'var 1..4: x; var bool: b; var int: z = x * x; constraint z != 4 /\\ b /\\ x <= 3;',
  ])('give the solutions of Gecode on %j', async (model) => {
    const expected = solutionSet(await solveWithJudge(model));
    expect(solutionSet(await solveWithReify(model, { purpose: 'step' }))).toEqual(expected);
    expect(solutionSet(await solveWithReify(model, { purpose: 'solve' }))).toEqual(expected);
  });
});
