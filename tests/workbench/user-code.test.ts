import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Execution } from '../../solver-worker/session/execution.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';
import { load, template } from './support.ts';

const define = (fields) => `type Unused = number;\ndefineConstraint({\n${fields}\n});`;
const NAMED = "name: 'c', parameters: { x: 'var' }, holds: ({ x }) => x > 1,";

describe('defining a constraint', () => {
  it.each([
    ["name: 'c'", /needs a name, parameters and holds/],
    [NAMED.replace("'c'", "'c); solve'"), /name must be/],
    [NAMED.replace("'c'", "'c_reif'"), /name must be/],
    [NAMED.replace("'var'", "'float'"), /parameters must be/],
    [`${NAMED} entails() {}`, /has no "entails"/],
    [`${NAMED} negate: 3`, /negate must be a function/],
    [`${NAMED} async negate() { await 0; }`, /negate must be a plain function/],
    [`${NAMED} examples: { min: 3, max: 1 }`, /must not be above/],
    [`${NAMED} examples: { maxLen: 3 }`, /examples has no "maxLen"/],
    [`${NAMED} claims: { propagate: 'arc' }`, /claims.propagate must be 'domain', /],
  ])('refuses %s at its line', (fields, message) => {
    const { signatures, error } = load(define(fields)).tools.describe();
    expect(signatures).toEqual([]);
    expect(error).toEqual({ message: expect.stringMatching(message), line: 2 });
  });

  it('places a syntax error', () => {
    expect(() => load('\n\nconst = 3;')).toThrow(expect.objectContaining({ line: 3 }));
    expect(() => load('\nexport const a = 3;')).toThrow(/no import or export/);
  });
});

describe('running it', async () => {
  const { library } = load(define(NAMED));
  const model = 'include "workbench.mzn"; var 1..3: x; var bool: B; constraint B <-> c(x);';
  const { program } = await compileModel(model, {}, 'step', { library });
  const run = (parts) => {
    const { definitions } = load(define(`${NAMED}\n${parts}`));
    const session = new Session(program, DEFAULT_SETTINGS, [moveB], definitions);
    session.produce(Infinity);
    return session;
  };
  const moveB = { variable: 'B', relation: '=', value: 1 } as const;

  it('falls back on the ground definition', () => {
    expect(run('').summary).toMatchObject({ end: 'done', solutions: 2, failures: 1 });
  });

  it('gives what was read as the reason', () => {
    const session = run('propagate({ x }) { if (x.min < 2) x.setMin(2); }');
    const { event } = session.steps(1, 20).find(({ event }) => event.cause?.role === 'posting');
    expect(event.cause.reason.premises).toEqual([{ variable: event.variable, facet: 'min' }]);
    expect(session.summary).toMatchObject({ solutions: 2, failures: 0 });
  });

  it('runs every kind of loop as it was written', () => {
    const session = run(`propagate({ x }, { fail }) {
      const console = [];
      outer: for (const a of [1, 2]) for (let b = 0; ; b++) if (b) continue outer; else console.push(a)
      do console.push(3); while (false)
      if (false) while (true); else for (const key in { 4: 0 }) console.push(key)
      if (console.join('') !== '1234') fail('a text is no reason');
      x.setMin(2);
    }, entailed({ x }) { return!!(x.min > 1) }`);
    expect(session.summary).toMatchObject({ end: 'done', solutions: 2 });
  });

  it('runs every kind of statement and operand as it was written', () => {
    const session = run(`propagate({ x }, { fail }) {
      class A { static a = 1; static { A.a++ } get b() { return A.a } }
      const f = (a = () => 3,
        [b,
          c] = [4, 5]) => ({ a: a(), b,
          c })
      const all = [new A().b,
        ...Object.values(f()),
        null ??
          6]
      block: { if (all.length) break block; fail() }
      switch (all[0]) { case 2:all.push(7);default:all
        .push(false ?
          0 :
          8) }
      for (var i = 9;;) if (!i) fail(); else { all.push(i); break }
      try { throw 1 } catch { all.push(\`\${
        0}\`) } finally { ; }
      if (all.join('') !== '234567890') fail()
      x.setMin(2)
    }`);
    expect(session.summary).toMatchObject({ end: 'done', solutions: 2 });
  });

  it.each([
    'async propagate({ x }) { x.setMin(2); }',
    'propagate: async ({ x }) =>\n x.setMin(2)',
    'propagate({ x }) { [x, x].sort((a, b) => a - b)[0].setMin(2); }',
  ])('runs %j, whose slip does no harm', (parts) => {
    expect(run(parts).summary).toMatchObject({ end: 'done', solutions: 2 });
  });

  it('keeps a failure that the code catches', () => {
    const session = run('propagate(_, { fail }) { try { fail(); } catch {} }');
    expect(session.summary).toMatchObject({ end: 'done', solutions: 0 });
  });

  it.each([
    ['propagate({ x }) {\n x.setMin(1.5); }', /whole number.*1\.5/, 5],
    ['entailed({ x }) {\n\n x.remove(1); }', /must not change/, 6],
    ['entailed(_, { watch }) { watch.unfixed(undefined); }', /Only a variable/, 4],
    ['entailed() {}', /entailed must return true or false/, 4],
    ['propagate({ x }) {\n x.setMin(2, [3]); }', /array of atoms/, 5],
    ['propagate() {\n try { for (;;); } catch {} }', /loop in propagate/, 5],
    ['propagate() { throw "plain"; }', /plain/, 4],
    ['propagate({ x }) {\n x.min = 2; }', /call setMin/, 5],
    [
      'setup: (_, { cell }) => ({ n: cell(0) }), propagate(_, { state }) {\n state.n++; }',
      /a cell/,
      5,
    ],
  ])('stops at the line of %j', (parts, message, line) => {
    const { summary, diagnostic } = run(parts);
    expect(summary.end).toBe('error');
    expect(diagnostic.message).toMatch(message);
    expect(diagnostic.span).toMatchObject({ file: 'workbench.ts', line });
  });
});

it('solves the correct template as its definition says, under every setting', async () => {
  const { library, definitions } = load(template('all-the-same.ts'));
  const model = `include "workbench.mzn"; array[1..3] of var 1..3: x;
    constraint all_the_same([x[1], x[2]]) \\/ not all_the_same([x[2], x[3], 1]);`;
  for (const halfReify of [false, true]) {
    const { program } = await compileModel(model, { halfReify }, 'step', { library });
    for (const strategy of ['minimal', 'paper', 'strong', 'decomposition'] as const) {
      const session = new Session(program, { strategy, halfReify, watches: true }, [], definitions);
      session.produce(Infinity);
      // Only [2, 1, 1] and [3, 1, 1] fail both sides.
      expect(session.summary.solutions).toBe(25);
    }
  }
});

it('an unobserved search that learns from what was read keeps every solution', async () => {
  const { library, definitions } = load(template('all-the-same.ts'));
  const model = `include "workbench.mzn"; array[1..7] of var 1..3: x;
    constraint sum(i in 1..5)(all_the_same([x[i], x[i + 2], x[8 - i]])) = 2;
    constraint x[1] + x[6] != x[5] + 2 /\\ x[2] * x[7] != 3 /\\ x[3] != x[6];`;
  const { program } = await compileModel(model, {}, 'step', { library });
  const [plain, learning] = ['off', 'on'].map((learning) => {
    const settings = { ...DEFAULT_SETTINGS, learning };
    const execution = new Execution({ program, settings, moves: [], extraGlobals: definitions });
    const found = [];
    for (let progress; progress !== 'done';) {
      progress = execution.advance(200);
      if (progress === 'solution') found.push(execution.writeSolution());
    }
    return { found: found.sort(), learnt: execution.learning?.learnt };
  });
  expect(learning.learnt).toBeGreaterThan(0);
  expect(plain.found.length).toBeGreaterThan(0);
  expect(learning.found).toEqual(plain.found);
});
