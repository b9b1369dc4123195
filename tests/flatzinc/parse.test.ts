import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ModelError } from '../../solver-worker/diagnostic.ts';
import { parseFlatZinc } from '../../solver-worker/flatzinc/parse.ts';
import { writeSolution } from '../../solver-worker/flatzinc/solution.ts';

const SAMPLE = `% A comment
predicate p(array [int] of var int: x, set of int: s); test t(int: x) = f(x) > 0;
array [1..2] of int: a = [1, -0x10];
set of int: s = 1..3 union {7};
var {5, 1, 2}: x :: output_var;
var bool: b :: var_is_introduced = true;
var 0..infinity: y;
array [1..4] of var int: m :: output_array([0..1, 1..2]) = [x, 3, y, x];
constraint p(m, s) :: mzn_path("a \\"b\\";") :: domain;
constraint int_le(a[2], y);
solve :: seq_search([int_search(m, first_fail, indomain_min)]) :: restart_geometric(1.5, 9) maximize y;
`;

function failureOf(text) {
  try {
    parseFlatZinc(text);
  } catch (error) {
    return error;
  }
}

describe('the FlatZinc reader', () => {
  it('resolves every name', () => {
    const model = parseFlatZinc(SAMPLE);
    const [x, y] = [{ variable: 0 }, { variable: 2 }];
    expect(model.variables).toMatchObject([
      {
        id: 'x',
        domain: [
          [1, 2],
          [5, 5],
        ],
        span: { line: 5 },
      },
      { type: 'bool', definition: true, introduced: true },
      { domain: [[0, Infinity]] },
    ]);
    expect(model.constraints).toMatchObject([
      {
        name: 'p',
        args: [
          [x, 3, y, x],
          {
            ranges: [
              [1, 3],
              [7, 7],
            ],
          },
        ],
        path: 'a "b";',
      },
      { args: [-16, y] },
    ]);
    const search = {
      name: 'int_search',
      args: [[x, 3, y, x], { name: 'first_fail' }, { name: 'indomain_min' }],
    };
    expect(model.solve).toMatchObject({
      goal: 'maximize',
      objective: y,
      annotations: [{ args: [[search]] }, { args: [1.5, 9] }],
    });
    expect(writeSolution(model, (v) => 5 + v)).toBe(
      'x = 5;\nm = array2d(0..1, 1..2, [5, 3, 7, 5]);\n',
    );
  });

  it.each(
    [
      ['var 1..3: x;\nconstraint f(y);', /"y" is not declared/, 2],
      ['var 1..3: x\nsolve satisfy;', /Expected ";" but found "solve"/, 2],
      ['\nvar 0.5..1.5: f;', /Float/, 2],
      ['var float: f;', /Float/, 1],
      ['var set of 1..3: s;', /Set variables/, 1],
      ['int: n = 9007199254740993;', /overflow/, 1],
      ['var bool: b;\nvar bool: b;', /declared twice/, 2],
      ['array [1..999999999999] of var bool: b;', /more than 5,000,000 variables/, 1],
      [`constraint f(${'['.repeat(100_000)}`, /nested too deeply/, 1],
      ['var bool: b;', /solve item is missing/, 1],
    ].map(([text, ...rest]) => [text.slice(0, 40), text, ...rest]),
  )('refuses %j', (_, text, message, line) => {
    expect(failureOf(text).message).toMatch(message);
    expect(failureOf(text).span.line).toBe(line);
  });

  it('refuses floats only where something needs them', () => {
    const floats = 'float: f = 0.5; array [1..2] of float: a = [1.5, f]; var 1..2: x;\n';
    expect(
      failureOf(`${floats} array [1..1] of var float: v = [2.5]; solve satisfy;`),
    ).toBeUndefined();
    expect(
      failureOf(`${floats} constraint int_lin_le(a, [x, x], 3); solve satisfy;`),
    ).toMatchObject({
      message: expect.stringMatching(/^Float values/),
      span: { line: 2 },
    });
  });

  it('gives a model or a located error, however the text is damaged', () => {
    const tokens = SAMPLE.match(/\w+|\.\.|::|[^]/g);
    const insertion = fc.oneof(
      fc.constantFrom(...tokens),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const edit = fc.tuple(fc.nat(tokens.length), fc.nat(3), insertion);
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
        const damaged = [...tokens];
        for (const [at, count, inserted] of edits) damaged.splice(at, count, inserted);
        const text = damaged.join('');
        const error = failureOf(text);
        if (error === undefined) return;
        expect(error).toBeInstanceOf(ModelError);
        expect(error.span.column).toBeLessThanOrEqual(
          text.split('\n')[error.span.line - 1].length + 1,
        );
      }),
      { seed: 8084, numRuns: 5000 },
    );
  });
});
