import { expect, it } from 'vitest';
import { reify } from './run.ts';

const model = `var 1..2: a; var 1..2: b; var 1..2: c; var 1..9: d;
constraint a != b /\\ d > 3;
constraint forall(i in 1..2)([a, b][i] != c);`;

it('prints the conflict, its domains and the fixes for people', async () => {
  const { stdout, code } = await reify('explain m.mzn --fixes 1', { 'm.mzn': model });
  expect(code).toBe(0);
  expect(stdout).toContain(`These 3 constraints cannot hold together:
  m.mzn:2: a != b
  m.mzn:3: [a, b][i] != c, with i = 1
  m.mzn:3: [a, b][i] != c, with i = 2
The conflict needs these declared domains:
  m.mzn:1: var 1..2: a
`);
  expect(stdout).toMatch(/Fix 1. Without\n.*\nthere is this solution:\n {2}a = \d;/);
  expect(stdout).not.toContain('Fix 2');
});

it('takes the condition of --why-not for granted, in JSON', async () => {
  const files = { 'm.mzn': 'var 1..9: d;\nconstraint d < 8 /\\ d > 3;' };
  const { stdout } = await reify('explain m.mzn --why-not d=2 --output-mode json', files);
  const conflict = [{ file: 'm.mzn', line: 2, label: 'd > 3' }];
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'unsatisfiable',
    conflict,
    minimal: true,
    fixes: [conflict],
    solutions: [{ d: 2 }],
  });
});

it('claims nothing when it is stopped first', async () => {
  const { stdout } = await reify('explain m.mzn -t 1 --output-mode json', { 'm.mzn': model });
  const nothing = { status: 'unknown', conflict: [], minimal: false, fixes: [] };
  expect(JSON.parse(stdout)).toMatchObject(nothing);
});
