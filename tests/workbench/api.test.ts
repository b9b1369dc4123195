import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';
import { faultyEvent, load, read } from './support.ts';

const exercise = (id) => read(`../../app/lessons/exercises/${id}.ts`);

async function compiled({ library }, model) {
  const text = `include "workbench.mzn"; ${model}`;
  return (await compileModel(text, {}, 'step', { library })).program;
}

describe('parameters', () => {
  const all = (parts = '') =>
    load(`defineConstraint({
      name: 'all',
      parameters: { m: 'var[][]', w: 'int[][]', s: 'set', f: 'bool', g: 'bool[]', p: 'var bool' },
      holds: ({ m, w, s, f, g, p }) =>
        s.has(m.at(-1)[0] + w[0].at(-1)) === f && (g[0] === true ? 1 : 0) === p,
      ${parts}
    });`);

  it('reach the code as matrices, sets and Booleans', async () => {
    const workbench = all();
    const program = await compiled(
      workbench,
      `var 1..9: x; var bool: p; var bool: B;
       constraint B <-> all([| 0, 0 | x, 0 |], [| 0, 0, 10 |], {12, 14, 30}, true, [true], p);`,
    );
    const moves = [{ variable: 'B', relation: '=', value: 1 }];
    const session = new Session(program, DEFAULT_SETTINGS, moves, workbench.definitions);
    session.produce(Infinity);
    expect(session.summary).toMatchObject({ end: 'done', solutions: 2 });
  });

  it('are drawn well formed, and written so that a case compiles', async () => {
    expect(all().audit('all', 'soundness', 'user', 1)).toBeNull();
    const workbench = all('propagate({ p }) { if (!p.isFixed) p.fix(0); }, negate() {}');
    const found = workbench.audit('all', 'soundness');
    expect(await faultyEvent(workbench, found)).not.toBeNull();
  });
});

describe('the calls of the audit', () => {
  const divides = (fields) =>
    load(`defineConstraint({
      name: 'divides',
      parameters: { d: 'int', x: 'var[]' },
      holds({ d, x }) { if (d < 1) throw new Error('no divisor'); return x.every((v) => v % d === 0); },
      ${fields}
    });`);

  it('meet a precondition, which a model must meet too', async () => {
    expect((await divides('').results([0])).soundness.found.error.message).toBe('no divisor');
    const workbench = divides('requires: ({ d }) => d > 0');
    expect((await workbench.results([0])).soundness.tried.cases).toBe(100);
    const program = await compiled(workbench, 'var 1..3: x; constraint divides(0, [x]);');
    expect(() => new Session(program, DEFAULT_SETTINGS, [], workbench.definitions)).toThrow(
      /requires/,
    );
  });

  it('are not called a pass when there are none', async () => {
    await expect(divides('requires: ({ d }) => d > 99').results([0])).rejects.toThrow(/No call/);
  });

  const generate = `examples: { generate: ({ size, int, domain, array }) =>
    ({ d: int(100, 101), x: array(int(2, size), () => domain(200, 202)) }) },`;

  it('come from a generator, and keep its lengths', async () => {
    const { soundness } = await divides(generate).results([0, 10]);
    expect(soundness.tried).toEqual({ cases: 200, longest: 12, values: [100, 202] });
    const found = divides(`${generate} propagate() {}`).audit('divides', 'soundness');
    expect(found.call).toMatch(/^divides\(10[01], \[\S+, /);
  });

  it('refuse what is no call', async () => {
    const workbench = divides('examples: { generate: () => ({ d: 1, x: [[]] }) }');
    await expect(workbench.results([0])).rejects.toThrow(/no var\[\] for x/);
  });
});

describe('strength', () => {
  const max = (claims) =>
    load(read('solutions/max.js'), exercise('max').replace("{ propagate: 'bounds' }", claims));

  it.each([
    ['{}', 'passed', 'bounds', 'left-out'],
    ["{ propagate: 'domain' }", 'below-claim', 'domain', 'left-out'],
    ["{ propagate: 'sound', entailed: 'complete' }", 'no-claim', 'sound', 'below-claim'],
  ])('of a bounds consistent maximum that claims %s', async (claims, outcome, strength, check) => {
    const { propagate, entailed } = await max(claims).results([0]);
    expect(propagate).toMatchObject({ outcome, strength });
    expect(entailed.outcome).toBe(check);
  });
});

describe('reasons', () => {
  it('are the atoms that the code gave, with its line', async () => {
    const workbench = load(read('solutions/abs.js'), exercise('abs'));
    const model = 'var -2..2: x; var 0..2: y; constraint absolute(x, y);';
    const moves = [{ variable: 'y', relation: '!=', value: 1 }];
    const program = await compiled(workbench, model);
    const session = new Session(program, DEFAULT_SETTINGS, moves, workbench.definitions);
    const { event } = session.steps(1, 20).find(({ event }) => event.cause?.role === 'posting');
    const variable = session.model.variables.findIndex(({ name }) => name === 'y');
    const atoms = [{ variable, relation: '!=', value: 1 }];
    expect(event.cause.reason).toMatchObject({ kind: 'user-reason', atoms, line: 6 });
  });

  const QUEENS = `array[1..6] of var 1..6: q; constraint forall(i, j in 1..6 where i < j)(
    not_equal(q[i], q[j]) /\\ not_equal(q[i] + i, q[j] + j) /\\ not_equal(q[i] - i, q[j] - j));`;
  const SUMS = `array[1..5] of var 1..7: x; constraint adds_up_to_at_most(x, 15);
    constraint forall(i, j in 1..5 where i < j)(x[i] != x[j]);`;

  it.each([
    ['given', 'not-equal', QUEENS, 4, (code) => code],
    ['read', 'not-equal', QUEENS, 4, (code) => code.replaceAll(/, \[.*\]\)/g, ')')],
    ['behind state', 'incremental-sum', SUMS, 120, (code) => code],
  ])('that are %s serve learning when nobody watches', async (_, id, model, solutions, edit) => {
    const { solutions: found, learnt } = await learning(
      edit(read(`solutions/${id}.js`)),
      id,
      model,
    );
    expect(found).toBe(solutions);
    expect(learnt).toBeGreaterThan(0);
  });

  it('are what learning builds on, so that one which says too little loses solutions', async () => {
    const careless = read('solutions/not-equal.js').replaceAll(/, \[.*\]\)/g, ', [])');
    expect((await learning(careless, 'not-equal', QUEENS)).solutions).toBeLessThan(4);
  });

  const programs = new Map();

  async function learning(code, id, model) {
    const workbench = load(code, exercise(id));
    if (!programs.has(model)) programs.set(model, await compiled(workbench, model));
    const program = programs.get(model);
    const settings = { ...DEFAULT_SETTINGS, learning: 'on' };
    const run = new Execution({
      program,
      settings,
      moves: [],
      extraGlobals: workbench.definitions,
    });
    while (run.advance() !== 'done');
    return run.search;
  }
});
