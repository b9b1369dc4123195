import { describe, expect, it } from 'vitest';
import { nameModel } from '../../solver-worker/compiler/names/name-model.ts';
import { readableFlatZinc } from '../../solver-worker/compiler/readable-flatzinc.ts';
import { compileModel } from '../support/models.ts';

async function name(source, settings = {}) {
  const { program, model } = await compileModel(source, settings);
  const names = nameModel(program, model);
  const labels = (origin) => names.variables.filter((v) => v.origin === origin).map((v) => v.label);
  return { ...names, program, labels, said: names.constraints.map(({ label }) => label) };
}

const EXPRESSIONS = `include "all_different.mzn";
var 1..9: i;  var 1..9: x;  array[1..3] of var 1..3: q;  var bool: B;  var 1..9: unused;
predicate apart(var int: a, var int: b) = a != b + 1;
constraint /* é😀 */ i <= 4 -> all_different([i, x - i, x]);
constraint B <-> all_different(q);
constraint forall(k in 1..2)(apart(q[k], q[k + 1]) /\\ (B \\/ abs(q[k] - x) > k));
constraint not (x < i) /\\ x != 2;
solve maximize (x + 1) * i;`;

describe('names', () => {
  it('names what the compiler introduced after its meaning, under every strategy', async () => {
    const native = await name(EXPRESSIONS);
    expect(native.labels('declared')).toEqual(['i', 'x', 'q[1]', 'q[2]', 'q[3]', 'B', 'unused']);
    const shared = ['i > 4', 'all_different([i, x - i, x])', 'abs(q[2] - x) > 2', '(x + 1) * i'];
    expect(native.labels('expression')).toEqual(expect.arrayContaining([...shared, 'x - i']));
    expect(native.said).toEqual(expect.arrayContaining(['q[2] != q[3] + 1', 'i <= x', 'x != 2']));
    // The bounds that the compiler inferred for the objective are not the user's constraints.
    expect(native.said.filter((label) => label.includes('(x + 1) * i'))).toHaveLength(1);

    const decomposed = await name(EXPRESSIONS, { strategy: 'decomposition' });
    expect(decomposed.labels('expression')).toEqual(expect.arrayContaining(shared));
    expect(decomposed.labels('auxiliary')).toContain('q[1] != q[3]');
    const all = decomposed.variables.map(({ label }) => label);
    expect(new Set(all).size).toBe(all.length);
    expect([...all, ...decomposed.said].join()).not.toContain('X_INTRODUCED');

    const [inner, whole] = native.constraints.filter(({ label }) => /^all_different/.test(label));
    expect(whole.args).toEqual(['q', 'B']);
    expect(inner.args[0]).toBe('[i, x - i, x]');
    const line = EXPRESSIONS.split('\n')[inner.span.line - 1];
    expect(line.slice(inner.span.column - 1, inner.span.endColumn - 1)).toBe(inner.label);
    expect(readableFlatZinc(native.program)).toContain('fzn_all_different_int_reif(q,B)');
    expect(readableFlatZinc(native.program)).not.toMatch(/mzn_path|reify_/);
  });

  it('follows enums, aliases, records, sets and options', async () => {
    const { labels, said, declarations, variables, constraints } =
      await name(`include "globals.mzn";
      enum Day = {Mon, Tue, Wed};  enum Shift = {Early, Late};
      type Box = record(var 1..3: x, var bool: on);
      array[Tue..Wed, 1..2] of var Shift: work;
      array[0..1] of Box: box;  array[1..2] of var set of Shift: s;  var opt 1..3: o;
      var bool: 'is é';  var 1..3: alias = box[1].x;  array[1..4] of var 1..2: word;
      constraint forall(d in Tue..Wed)(work[d, 1] = Late \\/ all_different(work[d, ..]));
      constraint global_cardinality(work[Tue, ..], [Late], [word[1]]);
      output ["nothing"];`);
    expect(labels('declared')).toEqual(
      expect.arrayContaining(['work[Wed,2]', 'box[0].x', 'Late in s[2]', 'occurs(o)', 'is é']),
    );
    expect(said).toContain('work[Wed,1] = Late \\/ all_different(work[Wed, ..])');
    expect(variables.find(({ label }) => label === 'work[Tue,2]')).toMatchObject({
      valueNames: ['Early', 'Late'],
      element: { array: 'work', indices: ['Tue', '2'] },
      span: { line: 4, column: 43, endColumn: 47 },
    });
    expect(constraints.map(({ args }) => args.join(' '))).toContain(
      'work[Tue,..] [Late] [word[1]]',
    );
    const find = (wanted) => declarations.find(({ name }) => name === wanted);
    expect(find('box.x').dimensions).toEqual([['0', '1']]);
    expect(find('s').dimensions).toEqual([
      ['1', '2'],
      ['Early', 'Late'],
    ]);
    expect(find('alias').elements).toEqual([find('box.x').elements[1]]);
  });

  it('shows loop variables and constants by their enum', async () => {
    const { labels, said, constraints } = await name(`include "globals.mzn";
      enum Man = anon_enum(2); enum Woman = {Ann, Eve}; enum None = {};
      set of Woman: Some = {Eve};  array[Woman, Man] of int: rank = [| 1, 2 | 2, 1 |];
      array[Man] of var Woman: wife;  array[Woman] of var Man: husband;
      constraint all_different_except(wife, {Ann}) /\\ count(wife, Eve) >= 1;
      constraint global_cardinality(wife, [woman | woman in Woman where woman != Ann], [1]);
      constraint forall(m in Man)(husband[wife[m]] = m);
      constraint forall(w in Some)(rank[w, husband[w]] * 2 != wife[husband[w]]);`);
    expect(constraints.flatMap(({ args }) => args)).toEqual(
      expect.arrayContaining(['[Eve]', '{Ann}', 'Eve']),
    );
    expect(said).toContain('husband[wife[Man(2)]] = Man(2)');
    expect(labels('expression')).toContain('rank[Eve, husband[Eve]]');
  });

  it('names a FlatZinc file by what it prints', async () => {
    const text = `var 1..3: X_INTRODUCED_1_; var 1..3: y :: output_var;
      array [1..2] of var int: a :: output_array([0..1]) = [X_INTRODUCED_1_, 2];
      constraint int_lin_le([1, -2], [X_INTRODUCED_1_, y], -1); solve satisfy;`;
    const { labels, said } = await name([{ name: 'given.fzn', text }]);
    expect(labels('declared')).toEqual(['a[0]', 'y']);
    expect(said).toEqual(['a[0] <= 2 * y - 1']);
  });
});
