import { describe, expect, it } from 'vitest';
import { Execution } from '../../solver-worker/session/execution.ts';
import { valueOfCall } from '../../solver-worker/session/folds.ts';
import { named, sessionOf, specOf } from './runs.ts';

const PREDICATES = `include "sliding_sum.mzn"; include "all_different.mzn"; include "mdd.mzn";
predicate either(var int: p, var int: q) = p < q \\/ q + 1 < p;
predicate both(var int: p, var int: q) = p <= q /\\ q != 2;
predicate implies(var int: p, var int: q) = p > 1 -> q > 1;
predicate single(var int: p, var int: q) = p + q > 4;
predicate slides(var int: p, var int: q) = sliding_sum(3, 4, 2, [p, q, p]);`;

/** Each call, over `$p` and `$q`, with what it means. */
const CALLS = {
  'either($p, $q)': (p, q) => p < q || q + 1 < p,
  'both($p, $q)': (p, q) => p <= q && q !== 2,
  'implies($p, $q)': (p, q) => p <= 1 || q > 1,
  'single($p, $q)': (p, q) => p + q > 4,
  'slides($p, $q)': (p, q) => p + q >= 3 && p + q <= 4,
  'sliding_sum(3, 4, 2, [$p, $q, $p])': (p, q) => p + q >= 3 && p + q <= 4,
  'all_different([$p, $q, 3])': (p, q) => p !== q && p < 3 && q < 3,
  // Its reified definition reads B, and has no one constraint that defines it.
  'mdd([$p, $q], 2, [1, 2], 2, [1, 2], [1..2, 2..3], [2, 0])': (p, q) => p < 3 && q > 1,
};
const CONTEXTS = [
  '$b <-> $c',
  '$c <-> $b',
  '$b <-> not $c',
  '$b xor $c',
  '$b -> $c',
  '$c -> $b',
  '$b \\/ not $c',
  '$c \\/ $p = 3 \\/ $b',
  // Its first disjunct is also one of the disjuncts of `either`.
  '$p < $q \\/ $c \\/ $b',
  '$b <-> ($c /\\ $q > 1)',
  '$b <-> ($q > 2 \\/ $c)',
  '$q = 3 <-> $c',
  'not $c',
  '$c -> false',
  'if $b then $c else true endif',
  'bool2int($c) + $p >= 3',
];
const ASSIGNMENTS = [1, 2, 3].flatMap((p) =>
  [1, 2, 3].flatMap((q) => [0, 1].map((b) => ({ p, q, b }))),
);

describe('the value on the card of a decomposed call', () => {
  const trials = Object.entries(CALLS).flatMap(([call, holds]) =>
    CONTEXTS.map((context) => ({ call, holds, context })),
  );
  const write = (text, k) => text.replace(/\$([pqb])/g, `$1${k}`);
  const source = [
    PREDICATES,
    ...trials.map(({ call, context }, k) => {
      const constraint = context.replace('$c', () => call);
      return write(`var 1..3: $p; var 1..3: $q; var bool: $b; constraint ${constraint};`, k);
    }),
  ].join('\n');

  it.each([
    { halfReify: false, engine: 'faithful' },
    { halfReify: true, engine: 'faithful' },
    { halfReify: false, engine: 'fast' },
  ])('is the truth in every context, under %o', async (settings) => {
    const execution = new Execution(
      await specOf(source, { strategy: 'decomposition', ...settings }),
    );
    const { engine, model } = execution;
    expect(engine.propagate()).toBe('fixpoint');
    const domains = new Proxy([], { get: (_, x) => engine.ranges(Number(x)) });
    const faults = new Set();
    trials.forEach(({ call, holds, context }, k) => {
      const cards = model.calls.filter(({ label }) => label === write(call, k));
      const fault = (what) => faults.add(`${call} in ${context}: ${what}`);
      if (cards.length !== 1) return fault(`${cards.length} cards`);
      const [card] = cards;
      let told = 0;
      for (const values of ASSIGNMENTS) {
        engine.pushLevel();
        const fits = Object.entries(values).every(([name, value]) => {
          const x = named(execution, name + k);
          return x === null || engine.impose(x, '=', value);
        });
        const value = fits && engine.propagate() === 'fixpoint' ? valueOfCall(card, domains) : null;
        engine.popLevel();
        // A false B says nothing under half reification.
        if (value === null || (card.truth.isHalf && !value)) continue;
        told++;
        if (value !== holds(values.p, values.q)) fault(`wrong for ${JSON.stringify(values)}`);
      }
      if (told === 0) fault('never a value');
      const isNamed = /^\$. <-> \$.$/.test(context) && context.includes('$b');
      if (isNamed && card.truth.b !== named(execution, `b${k}`)) fault('another B');
    });
    expect([...faults]).toEqual([]);
  });
});

const ROSTER = `include "globals.mzn";
enum Shift = {day, night, off};
array[1..2, 1..3] of var Shift: r;  array[1..3] of var 1..3: x;  array[1..2] of var bool: ok;
var bool: b;  var bool: c;
array[1..3, Shift] of int: next = [| 1, 2, 1 | 0, 3, 1 | 0, 0, 1 |];
array[1..27, 1..3] of int: rows = array2d(1..27, 1..3, [(i * i + j) mod 3 + 1 | i in 1..27, j in 1..3]);
predicate rising(array[int] of var int: y) = all_different(y) /\\ y[1] < y[2];
predicate calm(array[int] of var int: y) = sliding_sum(2, 5, 2, y);
function var int: gap(var int: p, var int: q) = abs(p div q - q);
constraint forall(n in 1..2)(ok[n] <-> regular(r[n, ..], 3, Shift, next, 1, 1..3));
constraint b <-> rising(x);
constraint c \\/ at_most(1, r[1, ..], night) \\/ table(x, rows) \\/ gap(x[1], x[2] - 1) = 1;
constraint calm(x) /\\ max(x) > 1;`;

describe('which calls fold', () => {
  const labels = (views) => views.map(({ label }) => label).sort();
  const WRITTEN = [
    'at_most(1, r[1, ..], night)',
    'regular(r[1, ..], 3, Shift, next, 1, 1..3)',
    'regular(r[2, ..], 3, Shift, next, 1, 1..3)',
    'table(x, rows)',
  ];
  const DECOMPOSED = ['rising(x)', 'sliding_sum(2, 5, 2, y) in calm(x)'];

  it('leaves a native global its own card, which shows the call as written', async () => {
    const { model } = await sessionOf(ROSTER);
    expect(labels(model.globals)).toEqual(['all_different(x)', ...WRITTEN]);
    expect(labels(model.calls)).toEqual(DECOMPOSED);
    expect(model.globals.map(({ negation }) => negation)).toContain('not table(x, rows)');
    const folded = model.calls.flatMap(({ constraints }) => constraints);
    expect(model.globals.filter(({ constraint }) => folded.includes(constraint))).toEqual([]);
  });

  it.each(['strong', 'decomposition'])(
    'leaves out a long call’s data under %s',
    async (strategy) => {
      const rows = Array.from({ length: 400 }, (_, i) => `${i % 20}, ${i % 19}`).join(' | ');
      const { model } = await sessionOf(
        `include "table.mzn"; array[1..2] of var 0..3: x; var bool: b;
       constraint b <-> table(x, [| ${rows} |]);`,
        { strategy },
      );
      expect(labels([...model.globals, ...model.calls])).toEqual(['table(x, …)']);
    },
  );

  it('keeps a long call’s variables rather than data that is as long', async () => {
    const listed = (array) => `[${array}[j,t] | j, t in 1..2 where j + t > 2]`;
    const { model } = await sessionOf(
      `include "disjunctive.mzn"; array[1..2, 1..2] of var 0..9: s; array[1..2, 1..2] of int: d = [|2,2|3,2|];
       constraint disjunctive(${listed('s')}, ${listed('d')});`,
    );
    expect(labels(model.globals)).toEqual([`disjunctive(${listed('s')}, …)`]);
  });

  it('finds the B of a call on optional values that nothing else reads', async () => {
    const session = await sessionOf(
      `include "globals.mzn"; var bool: b; var bool: c;
       array[1..2] of var opt 1..2: o; array[1..2] of var opt 1..2: p;
       constraint b <-> all_different(o); constraint c <-> increasing(p);`,
    );
    const { globals, calls, constraints } = session.model;
    expect(globals).toMatchObject([{ label: 'all_different(o)', b: named(session, 'b') }]);
    expect(calls).toMatchObject([{ label: 'increasing(p)', truth: { b: named(session, 'c') } }]);
    expect(calls[0].constraints.map((part) => constraints[part].label)).not.toContain(
      'occurs(p[1]) <-> deopt(p[1]) != 0',
    );
  });

  it('gives each instance in a loop its own B, and hides none of the user’s variables', async () => {
    const { model } = await sessionOf(ROSTER, { strategy: 'decomposition' });
    expect(labels(model.calls)).toEqual([...WRITTEN, ...DECOMPOSED].sort());
    const regulars = model.calls.filter(({ name }) => name === 'regular');
    expect(regulars.map(({ truth }) => model.variables[truth.b].label)).toEqual(['ok[1]', 'ok[2]']);
    const inner = new Set(model.calls.flatMap((call) => call.inner));
    const shown = model.variables.filter((_, x) => !inner.has(x));
    expect([...inner].map((x) => model.variables[x].origin)).not.toContain('declared');
    expect(labels(shown).filter((label) => /(regular|table|sliding_sum)#/.test(label))).toEqual([]);
  });
});
