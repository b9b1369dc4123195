import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tableDefinitions } from '../../solver-worker/constraints/table/index.ts';
import { tablePicture } from '../../solver-worker/constraints/table/picture.ts';
import { bools, terms, testGlobal } from '../harness/index.ts';
import { allSteps, sessionOf } from '../session/runs.ts';
import { solveWithReify } from '../support/models.ts';

const COMPLETE = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
} as const;

function testTable(name, predicate, instances, runs) {
  testGlobal({
    name,
    definition: tableDefinitions.find((definition) => definition.predicate === predicate),
    instances,
    holds: ([x, cells]) =>
      cells.some((_, at) => at % x.length === 0 && x.every((value, i) => cells[at + i] === value)),
    claims: { paper: COMPLETE, strong: COMPLETE },
    runs,
  });
}

/** From no rows to nearly all, in any order, some twice, and some outside the domains. */
function tables(variables, values, mostRows) {
  const value = fc.noBias(fc.constantFrom(...values));
  return variables.chain((x) => {
    const row = fc.array(value, { minLength: x.length, maxLength: x.length });
    const maxLength = Math.min(mostRows, 2 * values.length ** x.length);
    return fc.array(row, { maxLength, size: 'max' }).map((rows) => [x, rows.flat()]);
  });
}

const SPREAD = [-40_000, -33, -2, 0, 29, 30, 31, 62, 100];
const spread = fc.array(
  fc.subarray(SPREAD, { minLength: 1 }).map((values) => ({ values })),
  { minLength: 1, maxLength: 2 },
);
const sparse = tables(terms({ minLength: 1 }), [-1, 0, 1, 2, 3], 70);
const dense = tables(terms({ min: 0, max: 2, minLength: 1 }), [0, 1, 2], 150);

testTable('table, sparse', 'fzn_table_int_rows', sparse, 60);
testTable('table, dense', 'fzn_table_int_rows', dense, 90);
testTable('table, values far apart', 'fzn_table_int_rows', tables(spread, SPREAD, 160), 40);
testTable(
  'table of Booleans',
  'fzn_table_bool_rows',
  tables(bools({ minLength: 1 }), [0, 1], 30),
  40,
);

describe('a compiled table', () => {
  it.each([
    ['<->', false, 'fzn_table_int_rows_reif'],
    ['->', true, 'fzn_table_int_rows_imp'],
  ])('is one constraint under %s', async (connective, halfReify, predicate) => {
    const { model } = await solveWithReify(
      `include "table.mzn"; array[1..2] of var 1..3: x; var bool: b;
       constraint b ${connective} table(x, [| 1, 2 | 2, 3 |]);`,
      { settings: { halfReify } },
    );
    expect(model.constraints.map(({ name }) => name)).toContain(predicate);
  });

  it('reads on its card as it was written', async () => {
    const calls = ['table(x, allowed)', 'table(p, [| true, false |])'];
    const { model } = await sessionOf(`include "table.mzn"; enum Colour = {Red, Green};
      array[1..2] of var Colour: x; array[1..2] of var bool: p; var bool: b;
      array[int, int] of Colour: allowed = [| Red, Green | Green, Green |];
      constraint b <-> ${calls[0]}; constraint ${calls[1]};`);
    expect(model.globals.map(({ label }) => label).sort()).toEqual(calls.sort());
  });

  it('negates over domains whose complement could never be listed', async () => {
    const session = await sessionOf(`include "table.mzn"; var 1..2: a; var int: b; var 7..7: c;
      constraint b >= 0 /\\ b <= 1000000000;
      constraint not table([a, b, c], [| 1, 0, 7 | 2, 0, 7 | 1, 1, 7 |]);`);
    const prunings = session
      .steps(1, 40)
      .map(({ event }) => event)
      .filter(({ cause }) => cause?.role === 'negation');
    expect(prunings[0]).toMatchObject({
      removed: [[0, 0]],
      cause: { reason: { kind: 'completes-row', ways: 2 } },
    });
  });

  it('takes few steps, with short reasons, to prune by 20,000 rows', async () => {
    const session = await sessionOf(`include "table.mzn"; int: n = 20000;
      array[1..3] of var 0..n: x; var bool: b;
      constraint b <-> table(x, array2d(1..n, 1..3, [(i * (2 * j + 5) + j) mod n | i in 1..n, j in 1..3]));
      solve :: seq_search([bool_search([b], input_order, indomain_max), int_search(x, input_order, indomain_min)]) satisfy;`);
    const events = session.steps(1, 40).map(({ event }) => event);
    const solution = events.findIndex(({ type }) => type === 'solution');
    expect(solution).toBeGreaterThan(0);
    for (const { cause } of events.slice(0, solution))
      expect(cause?.reason?.atoms.length ?? 0).toBeLessThan(12);
    const frame = session.frameAt(solution + 1);
    const { scope } = session.model.globals[0];
    // 7 * 2857 + 1 = 20,000
    expect(scope.map((x) => frame.domains[x][0][0])).toEqual([0, 5715, 11430]);
  }, 60_000);

  it('names the watched row as it was written', async () => {
    const session = await sessionOf(`include "table.mzn"; array[1..2] of var 1..2: x; var bool: b;
      constraint b <-> table(x, [| 9, 9 | 2, 2 | 1, 1 |]);`);
    const witnesses = allSteps(session).flatMap(({ event }) => event.witness ?? []);
    expect(witnesses.slice(0, 2)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ kind: 'live-row', row: 2, example: [1, 1] }),
        expect.objectContaining({ kind: 'non-row', example: [1, 2] }),
      ]),
    );
  });
});

describe('the picture', () => {
  it('strikes out a row with a lost value, or with two values for one variable', () => {
    const table = { variables: [0, 1, 0], cells: [1, 1, 1, 1, 3, 1, 1, 2, 2] };
    const { rows } = tablePicture(table, () => [[1, 2]]);
    expect(rows.map(({ isLive, lost }) => [isLive, lost])).toEqual([
      [true, []],
      [false, [1]],
      [false, []],
    ]);
  });

  it('shows a few rows of a long table, the live ones among them', () => {
    const table = { variables: [0], cells: Array.from({ length: 20_000 }, (_, row) => row) };
    const { rows, liveCount, bands } = tablePicture(table, () => [[19_990, 30_000]]);
    expect([liveCount, rows.length, rows.filter(({ isLive }) => isLive).length]).toEqual([
      10, 60, 10,
    ]);
    expect(bands.slice(-2)).toEqual([0, 0.05]);
  });
});
