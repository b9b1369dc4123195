import { describe, expect, it } from 'vitest';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';
import { load } from './support.ts';

describe('a stepped run of workbench code', async () => {
  const { library, definitions } = load(`defineConstraint({
    name: 'c', parameters: { x: 'var' }, holds: ({ x }) => x === 2,
    setup() { console.log('set up'); },
    propagate({ x }) {
      if (x.isFixed)
        return;
      x.setMin(2);
      console.log('left:', x, new Set([1n]));
      x.setMax(x.min === 2
        ? 2
        : 0);
      console.log('done: ' + x);
    } });`);
  const model = 'include "workbench.mzn"; var 1..3: x; constraint c(x);';
  const { program } = await compileModel(model, {}, 'step', { library });
  const start = () => new Session(program, DEFAULT_SETTINGS, [], definitions);

  /** The steps at which playing stops: a pruning as what it removes. */
  function stopsAt(line: number) {
    const session = start();
    const breakpoints = [{ kind: 'line', file: 'workbench.ts', line }];
    const scan = { kind: 'scan', direction: 1, goal: { at: 'nothing' }, times: 1, fallback: null };
    const stops = [];
    for (let from = 0; ;) {
      const { outcome, step } = seek(session, { ...scan, from, breakpoints }, Infinity);
      if (outcome !== 'breakpoint') return stops;
      const { event } = session.trace.step((from = step));
      stops.push(event.removed?.[0][0] ?? event.type);
    }
  }

  it.each([
    ['in setup', 3, [1]],
    ['that begins a function', 4, [1, 'fixpoint']],
    ['in a run that changes nothing', 6, ['fixpoint']],
    ['that prunes', 7, [1]],
    ['between two prunings', 8, [3]],
    ['with the branch that is taken', 10, [3]],
    ['with the branch that is not', 11, []],
    ['after the last pruning', 12, [3]],
  ])('stops for the line %s', (_, line, steps) => {
    expect(stopsAt(line)).toEqual(steps);
  });

  it('shows what was printed with a step of its own run', () => {
    const session = start();
    const printed = session
      .steps(1, 20)
      .map(({ step, event }) => [event.removed?.[0][0], ...session.codeLog.at(step).printed])
      .filter((row) => row.length > 1);
    expect(printed).toEqual([
      [1, 'set up'],
      [3, 'left: {2..3} [1n]', 'done: {2}'],
    ]);
  });
});
