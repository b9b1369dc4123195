import { describe, expect, it } from 'vitest';
import { explain, headlineOf, situationOf } from '../../solver-worker/workbench/wording.ts';
import { faultyEvent, load, opened, read } from './support.ts';

const SUM = read('planted/sum.js');
const AT_MOST = read('planted/atmost.js');

/** Replaces some of the code, and gives what the audit finds and the line that was changed. */
async function plant(code, right, wrong, spec?) {
  expect(code).toContain(right);
  const workbench = load(code.replace(right, wrong), spec);
  const { soundness } = await workbench.results([0, 1, 10]);
  expect(soundness.outcome).toBe('wrong');
  const line = code.slice(0, code.indexOf(right)).split('\n').length;
  return { workbench, found: soundness.found, line };
}

describe('a planted fault', () => {
  it('is absent at first, and the result says what sizes were tried', async () => {
    const { soundness, propagate, negate } = await load(SUM).results([0, 13]);
    expect(headlineOf(soundness)).toMatch(/^Nothing wrong in 200 cases, with arrays of up to 40 /);
    expect(propagate).toMatchObject({ outcome: 'passed', strength: 'domain' });
    expect(negate.outcome).toBe('left-out');
    expect(load(AT_MOST).audit('amk', 'soundness', 'user', 1)).toBeNull();
  });

  it('off by one loses a solution, at its line and from the domains before', async () => {
    const { workbench, found, line } = await plant(SUM, 'c - lo + m[i]', 'c - lo + m[i] - 1');
    expect(found).toMatchObject({ fault: 'lost-solution', part: 'propagate', line });
    found.assignment.forEach((value, x) => expect(found.before[x].values).toContain(value));
    expect((await faultyEvent(workbench, found)).event.cause.reason.line).toBe(line);
  });

  it('shows a value that the faulty pruning took', async () => {
    const { found } = await plant(SUM, 'c - lo + m[i]', 'Math.max(m[i], c - lo + m[i] - 1)');
    const [before, after] = [found.before[0].values, found.variables[0].values];
    expect(before).toEqual([...after, found.assignment[0]]);
    expect(situationOf(found)).toContain(`{${before.join(', ')}}`);
  });

  it('beyond the fifth term is found on a larger call', async () => {
    const { workbench, found } = await plant(
      SUM,
      'propagate({ x, c }, { fail }) {',
      'propagate({ x, c }, { fail }) { x = x.slice(0, 5);',
    );
    expect(found.part).toBe('propagate');
    expect(found.fault).toMatch(/lost-solution|invented-solution/);
    expect(found.call.match(/\[.*\]/)[0].split(',')).toHaveLength(6);
    expect((await faultyEvent(workbench, found)).event.type).toMatch(/prune|fail|fixpoint/);
  });

  it('one watch short opens at the change that should have woken the check', async () => {
    const { workbench, found, line } = await plant(AT_MOST, 'slice(0, k + 1)', 'slice(0, k)');
    expect(found).toMatchObject({ fault: 'slept', part: 'entailed', line, needsDetour: false });
    const { session, step } = await opened(workbench, found);
    const [change, next] = session.steps(step, step + 1).map(({ event }) => event);
    expect(change).toMatchObject({ type: 'prune', cause: { by: 'move' } });
    expect(next.type).toMatch(/fixpoint|fire/);
  });

  it('an endless loop has its case, function and line, and not that of a loop inside it', async () => {
    const loop =
      'while (x.length === 3 && lo === c) {\n for (const y of x) try { y.min; } catch {} }';
    const { workbench, found, line } = await plant(SUM, 'if (lo > c)', `${loop} if (lo > c)`);
    expect(found).toMatchObject({ fault: 'endless', part: 'propagate', line });
    expect(found.call).toMatch(/^sle\(\[\S+, \S+, \S+\]/);
    const { session, step } = await opened(workbench, found);
    session.produce(step + 1);
    expect(session.summary).toMatchObject({ end: 'error', length: step });
    expect(session.diagnostic.span.line).toBe(line);
  });

  it('is not seen in a loop that is only long', () => {
    const slow = SUM.replace('if (lo > c)', 'if (c === 3) for (let i = 0; i < 2e4; i++); $&');
    expect(load(slow).audit('sle', 'soundness', 'user', 1)).toBeNull();
  });

  it('in a verdict is laid at its return', async () => {
    const { found, line } = await plant(AT_MOST, '<= k) return true', '<= k + 1) return true');
    expect(found).toMatchObject({ fault: 'wrong-verdict', part: 'entailed', line });
  });
});

describe('a fault in a compact table', () => {
  const TABLE = read('planted/compact-table.js');

  it('that only a change brings out is named as the exception that it is', async () => {
    const right = '(supports[index].get(v) ?? 0n)';
    const { workbench, found, line } = await plant(TABLE, right, 'supports[index].get(v)');
    expect(found).toMatchObject({ fault: 'exception', part: 'propagate', line });
    const { session } = await opened(workbench, found);
    expect(session.steps(1, 99) && session.diagnostic.span.line).toBe(line);
  });

  it('that keeps its tables outside setup is opened with a second call', async () => {
    const shared = TABLE.replace('const supports =', 'supports =');
    const { workbench, found } = await plant(
      `let supports; ${shared}`,
      '{ supports, live }',
      '{ live }',
    );
    expect(explain(found, true)).toContain(`also calls ${found.neighbour}`);
    expect((await faultyEvent(workbench, found)).event.type).toMatch(/prune|fail|fixpoint/);
  });
});

describe('a fault in a solved exercise', () => {
  const plantIn = (id, right, wrong) =>
    plant(read(`solutions/${id}.js`), right, wrong, read(`../../app/lessons/exercises/${id}.ts`));

  it.each([
    ['not-equal', '[x.eq(x.min)]', '[x.ge(x.min)]', /prune|fail/],
    ['at-most', 'because(x.filter(', 'because(x.slice(1).filter(', /verdict/],
  ])('%s: a reason that says too little', async (id, right, wrong, type) => {
    const { workbench, found, line } = await plantIn(id, right, wrong);
    expect(found).toMatchObject({ fault: 'wrong-reason', line });
    expect(explain(found, true)).toContain('does not imply it');
    expect((await faultyEvent(workbench, found)).event.type).toMatch(type);
  });

  it('a reason that is not true', async () => {
    const { found, line } = await plantIn('not-equal', '[x.eq(x.min)]', '[x.ne(x.min)]');
    expect(found).toMatchObject({ fault: 'wrong-reason', part: 'propagate', line });
    expect(explain(found, true)).toMatch(/says that x != -?\d, which does not hold/);
  });

  it('state outside a cell', async () => {
    const { found } = await plantIn('incremental-sum', 'cell(x', '((value) => ({ value }))(x');
    expect(found).toMatchObject({ fault: 'lost-solution', part: 'propagate' });
    expect(explain(found, true)).toMatch(/only after backtracking.*outside a cell/);
  });

  it('a table that forgets its third row shrinks to three rows of one', async () => {
    const { workbench, found } = await plantIn('table', 'test(row))', 'r !== 2 && test(row))');
    expect(found.call).toContain('array2d(1..3, 1..1,');
    expect((await faultyEvent(workbench, found)).event.type).toMatch(/prune|fail/);
  });

  it('a clause that fixes to false opens with Booleans', async () => {
    const { workbench, found } = await plantIn(
      'watched-clause',
      'able[0].fix(1,',
      'able[0].fix(0,',
    );
    expect((await faultyEvent(workbench, found)).event.type).toMatch(/prune|fail/);
  });
});
