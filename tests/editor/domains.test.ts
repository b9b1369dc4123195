import { expect, test } from 'vitest';
import { variableOptions } from '../../app/common/NamePicker.tsx';
import { domainsOfName } from '../../app/editor/language/domains.ts';
import { Wording } from '../../app/narration/wording.ts';
import { named, sessionOf } from '../session/runs.ts';

const MODEL = `enum C = {R, G}; var 1..3: x; var int: y = x; var C: c = G;
var bool: b; var int: i = bool2int(b); array[1..2] of var 1..3: q = [2, x];
array[1..1] of record(var 1..3: a): r = [(a: x)]; var set of 1..1: s;
solve :: int_search([x], input_order, indomain_min) maximize x + i;`;

test('hovering shows a variable under any of its names, and the answer at the end', async () => {
  const session = await sessionOf(MODEL);
  const hover = (step, name, subscript = '') =>
    domainsOfName(session.model, session.frameAt(step), { name, subscript });
  expect(hover(0, 'x')).toEqual(['x in 1..3  % one variable with y, q[2] and r[1].a']);
  expect(hover(0, 'y')).toEqual(['y in 1..3  % one variable with x, q[2] and r[1].a']);
  expect(hover(0, 'c')).toEqual(['c = G  % fixed by the compiler']);
  expect(hover(0, 'q')).toEqual([hover(0, 'q', '[1]')[0], hover(0, 'q', '[ 2 ]')[0]]);
  expect(hover(0, 'q', '[1]')).toEqual(['q[1] = 2  % fixed by the compiler']);
  expect(hover(0, 'r')).toEqual(['r[1].a in 1..3  % one variable with x, y and q[2]']);
  expect(hover(0, 's')).toEqual(['1 in s in {false, true}']);
  expect(hover(Infinity, 'b')).toEqual(['b = true  % one variable with i']);
  expect(hover(Infinity, 'i')).toEqual(['i = 1  % one variable with b']);

  const options = variableOptions(new Wording(session.model));
  expect(['x', 'y', 'q[2]'].map((name) => options.get(name))).toEqual(
    Array(3).fill(named(session, 'x')),
  );
});
