import { expect, it } from 'vitest';
import { solveWithReify } from '../support/models.ts';
import { explain, linesOf } from './support.ts';

const domainsOf = ({ basis }) => basis.domains.map(({ text, values }) => values ?? text);

it('goes down to a turn of a loop, in an included file, and writes the conflict out', async () => {
  const rules = `constraint :: "rest" forall(d, e in Day where d < e)(
      if e = Wed then load[d] < load[e] /\\ spare > 0 endif);`;
  const model = `include "rules.mzn"; enum Day = {Mon, Tue, Wed}; int: most = 3;
    array[Day] of var 1..most: load; var 0..5: spare;
    constraint forall(v in load)(v != 2);
    % Never in the conflict.
    constraint spare < 4;
    constraint load[Tue] > 1;
    output ["\\(spare)"]`;
  const files = [
    { name: 'model.mzn', text: model },
    { name: 'rules.mzn', text: rules },
  ];
  const [conflict] = (await explain(files)).conflicts;
  expect(linesOf(conflict)).toEqual([
    '3: v != 2, with v = load[2]',
    '6: load[Tue] > 1',
    '2: rest: load[d] < load[e], with d = Tue and e = Wed',
  ]);
  expect(conflict.members[2].span).toMatchObject({ file: 'rules.mzn', column: 23, endColumn: 40 });
  expect(domainsOf(conflict)).toEqual(['1..3']);
  const excerpt = conflict.basis?.files ?? [];
  expect(excerpt.map(({ text }) => text).join()).not.toMatch(/spare|Never/);
  expect((await solveWithReify(excerpt)).status).toBe('unsatisfiable');
});

it('blames an undefined value on its turn, or on its loop if it is in the head', async () => {
  const { conflicts, diagnostics } = await explain(
    `array[1..3] of var 1..9: x; array[1..2] of set of int: after = [{2}, {3}];
    constraint forall(i in 1..3)(x[i] < x[i + 1]);
    constraint forall(i in 1..3)(forall(j in after[i])(x[i] != x[j]));`,
    { conflicts: 3 },
  );
  expect(conflicts.map(linesOf).sort()).toEqual([
    ['2: x[i] < x[i + 1], with i = 3'],
    ['3: forall(j in after[i])(x[i] != x[j]), with i = 3'],
  ]);
  expect(conflicts.flatMap(domainsOf)).toEqual([]);
  expect(diagnostics[0].span).toMatchObject({ line: 2, column: 41, endColumn: 49 });
});

it('names the declarations when they fail by themselves', async () => {
  const model = 'array[1..3] of var 5..9: x; var 1..3: u; var 0..9: t = sum(x); constraint u > 1';
  const { conflicts, fixes, hasAllFixes } = await explain(model, { fixes: 1 });
  expect(conflicts[0].members).toEqual([]);
  expect(domainsOf(conflicts[0])).toEqual(['array[1..3] of var 5..9: x', 'var 0..9: t']);
  expect([fixes, hasAllFixes]).toEqual([[], true]);
});

it('explains a global on unbounded variables, with moves as constraints', async () => {
  const model = `include "cumulative.mzn"; var int: s; var int: t;
    constraint cumulative([s, t], [3, 3], [1, 1], 1) /\\ s * t < 100;
    constraint s >= 0 /\\ s <= 2;`;
  const { conflicts } = await explain(model, { query: { moves: ['s != 1', 't = 2'] } });
  expect(linesOf(conflicts[0])).toEqual([
    '2: cumulative([s, t], [3, 3], [1, 1], 1)',
    '3: s >= 0',
    '3: s <= 2',
    'move: t = 2',
  ]);
});

it('says why nothing is better, and finds a shared conflict again', async () => {
  const model = `var 0..9: x; var 0..9: y;
    constraint x >= 2; constraint y >= 3;
    constraint x + y >= 5;
    solve minimize x + y;`;
  const { conflicts } = await explain(model, { query: { betterThan: 5 }, conflicts: 2 });
  expect(conflicts.map(linesOf).sort()).toEqual([['2: x >= 2', '2: y >= 3'], ['3: x + y >= 5']]);
  const conflict = conflicts[1].members.map(({ key }) => key);
  const again = await explain(model, { query: { betterThan: 5, conflict } });
  expect(again.conflicts).toEqual([conflicts[1]]);
});

it.each([
  [{ whyNot: 'x = 1; constraint x = 2' }, 'Give one condition'],
  [{ whyNot: 'x = 1) \\/ (true' }, 'cannot be read'],
  [{ whyNot: 'y = 1' }, "The condition cannot be read. Undefined identifier `y'"],
  [{ moves: ['aux#1 = 1'] }, 'The move aux#1 = 1'],
  [{ betterThan: 1 }, 'no objective'],
])('refuses %j', async (query, message) => {
  const { status, diagnostics } = await explain('var 1..3: x; constraint x > 1', { query });
  expect([status, diagnostics[0].message]).toEqual(['unknown', expect.stringContaining(message)]);
});
