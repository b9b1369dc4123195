import { describe, expect, it } from 'vitest';
import { evaluateOutput } from '../../solver-worker/compiler/output/output-item.ts';
import { textOf } from '../../solver-worker/compiler/output/printout.ts';
import { plainFormat } from '../../solver-worker/compiler/output/plain-output.ts';
import { launchNodeWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';
import { writeSolution } from '../../solver-worker/flatzinc/solution.ts';
import { compileModel, solveWithJudge, solveWithReify } from '../support/models.ts';

const PLAIN = `
  set of int: N = 1..2;  int: n = 2;  int: low = -3;
  array[1..n] of var 1..200: u;  array[low - 1..2 * n - 5] of var 1..200: v;  array[1..n + 1, 1..n] of var bool: c;
  array[N] of var -20..300: x;  array[N, 1..3] of var -20..300: m;  array[N, N] of var bool: b;
  array[-1..1] of var 1..200: z;  array[1..2] of var 1..1: f;  array[1..1, 1..1] of var 1..9: one;
  var 1..300: y;  var 1..300: w;  var -2..-2: k;  var bool: p;
  constraint w = y /\\ f[1] = 1 /\\ f[2] = 1 /\\ m[1, 2] = 7;
  solve minimize y;`;

describe('printing solutions', () => {
  it.each(['dzn', 'json'] as const)('prints plain %s just as the compiler does', async (mode) => {
    const options = { outputMode: mode, outputObjective: true };
    const { program, model } = await compileModel(PLAIN, {}, 'solve', options);
    const solutions = [1, 7, 38].map((step) =>
      writeSolution(model, (x) =>
        model.variables[x].type === 'bool' ? x % 2 : 1 + ((x * step) % 150),
      ),
    );
    const runner = new Runner(launchNodeWorker);
    const expected = await evaluateOutput(program.outputModel, [], solutions, (job) =>
      runner.run(job),
    );
    runner.dispose();
    expect(solutions.map(plainFormat(program.outputModel))).toEqual(
      expected.map((one) => textOf(one)),
    );
  });

  it.each([
    ['[trace_stdout("% traced\\n", show(x))]', '% traced\n1'],
    ['[]', ''],
  ])('prints the output item %s', async (item, text) => {
    const { texts } = await solveWithReify(`var 1..1: x; output ${item};`, { outputMode: 'item' });
    expect(texts).toEqual([text]);
  });

  it('prints enums by name wherever they stand, as Gecode does', async () => {
    const model = `
      enum C = {Red, Green, 'é b'};
      var C: c;  array[C, 1..2] of var C: q;  var record(C: a, 1..2: b): r;
      var set of C: s;  var opt C: o;
      constraint c = Green /\\ forall(i in C, j in 1..2)(q[i, j] = i) /\\ r = (a: 'é b', b: 2);
      constraint s = {Red, Green} /\\ absent(o);
      output ["\\(c) \\(q) \\(r) \\(s) \\(o)\\n----------\\n", show2d(q), format(6, c), "\\n"];`;
    const { texts } = await solveWithReify(model, { outputMode: 'item' });
    const judged = await solveWithJudge(model, { outputMode: 'item' });
    expect(texts).toEqual([judged.texts.join('----------\n')]);
    expect(texts[0]).toContain('Green [Red, Red, Green');
  });

  it.each([
    ['dzn', 'x = 2;\n'],
    ['json', '{\n  "x" : 2\n}\n'],
  ] as const)('leaves the output item out of %s', async (outputMode, text) => {
    const { texts } = await solveWithReify('var 2..2: x; output ["x is \\(x)"];', { outputMode });
    expect(texts).toEqual([text]);
  });

  it('prints arrays of arrays, and annotated definitions, as Gecode does', async () => {
    const model = `
      enum C = {Red, Green};  annotation mine;
      array[C] of array[0..1] of var opt 1..99: x;
      array[1..2, 1..2] of array[1..2] of array[1..1] of var set of 1..8: s;
      array[1..2] of array[1..2] of record(array[1..2] of array[1..1] of var 1..999: f): r;
      var int: square = (r[2][1].f[1][1] * r[2][1].f[1][1]) :: domain :: mine;
      constraint x[Red][0] = 5 /\\ absent(x[Red][1]) /\\ x[Green][0] = 7 /\\ x[Green][1] = 8;
      constraint forall(i, j, k in 1..2)(
        s[i, j][k][1] = {4 * i + 2 * j + k - 6} /\\ r[i][j].f[k][1] = 100 * i + 10 * j + k);
      output ["\\(x) \\(x[Green][1]) \\(s) \\(r) \\([[i, 1.1] | i in [0.5]]) \\(square)\\n"];`;
    const { texts } = await solveWithReify(model, { outputMode: 'item' });
    expect(texts).toEqual((await solveWithJudge(model, { outputMode: 'item' })).texts);
    expect(texts[0]).toContain('[[5, <>], [7, 8]] 8 [[[1..1], [2..2]], [[3..3], [4..4]]');
  });

  it.each([
    ['output [show([1, 2][fix(x)])];', /out of bounds/, 1],
    ['output [let { var 0..5: y } in show(y)];', /y has no value/, 25],
    ['test f(1..2: k) = true; output [show(f(fix(x)))];', /outside its declared domain/, 25],
    ['any: y :: output = [[x], [x, x]];', /array of arrays that is written as a list/, 8],
  ])('says why and where `%s` fails', async (item, reason, column) => {
    const solving = solveWithReify(`var 0..0: x;\n${item}`, { outputMode: 'item' });
    const message = expect.stringMatching(reason);
    await expect(solving).rejects.toMatchObject({ message, span: { line: 2, column } });
  });

  it('prints control characters as they are, from the model and from included or JSON data', async () => {
    const text = `include "n.dzn"; int: n; string: s; var n..n: x;
      constraint trace_stdout("\\x07"); output ["\\x1b[31m\\(x)\\x1b[0m", s];`;
    const files = [
      { name: 'model.mzn', text },
      { name: 'n.dzn', text: 'n = 2;' },
      { name: 's.json', text: '{"s": "\\u0001\\u007f\\u0085\\u2028"}' },
    ];
    const { texts } = await solveWithReify(files, { outputMode: 'item' });
    expect(texts).toEqual(['\x1b[31m2\x1b[0m\x01\x7f\x85\u2028']);
  });

  it('warns of a list of arrays, of which only the first would be printed', async () => {
    const { diagnostics } = await compileModel(`array[1..2] of var 1..2: x;
output [show([x, x]), show([[1], [2]]), show([x[1], 2]), show([[1, 2][i] | i in 1..2])];`);
    expect(diagnostics).toMatchObject([
      { severity: 'warning', span: { line: 2, column: 14, endColumn: 20 } },
      { severity: 'warning', span: { line: 2, column: 28, endColumn: 38 } },
    ]);
  });
});
