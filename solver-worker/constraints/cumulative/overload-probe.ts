import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { Amount } from '../cumulatives/amount.ts';
import type { Machines } from '../cumulatives/machines.ts';
import { Cumulatives } from '../cumulatives/propagator.ts';
import { explainOverload, type MachineFinding, NO_TASK } from '../cumulatives/reasons.ts';
import type { Tasks } from './tasks.ts';

const PROBE = 0;

/** One machine whose load is at least 0, so that every height is negated here. */
function withProbe(engine: Engine, { starts, durations, heights, limit }: Tasks): Machines {
  // An overload shows when some task starts, so the probe need not go anywhere else.
  const earliest = starts.reduce((time, x) => Math.min(time, engine.min(x)), Infinity);
  const latest = starts.reduce((time, x) => Math.max(time, engine.max(x)), -Infinity);
  const zero = engine.constant(0);
  return {
    starts: [engine.addAuxiliary(earliest, latest, 't'), ...starts],
    durations: [engine.constant(1), ...durations],
    heights: [new Amount(limit, 1, 1), ...heights.map((height) => new Amount(height, -1, 0, 0))],
    assignments: new Array<Var>(starts.length + 1).fill(zero),
    capacities: [new Amount(zero, -1)],
    firstMachine: 0,
  };
}

/**
 * The negation as printed: cumulatives over the tasks and a probe of duration 1 and height -(L + 1).
 * The load must never be negative, so the probe has a place exactly where the tasks exceed L.
 */
export class OverloadProbe extends Cumulatives {
  /** @param assumed Fixed variables that are the reason why this negation applies. */
  constructor(
    engine: Engine,
    tasks: Tasks,
    private readonly assumed: readonly Var[],
  ) {
    super(engine, withProbe(engine, tasks));
  }

  /** The same findings in the terms of cumulative. */
  protected override explainFinding(
    why: Premises,
    kind: MachineFinding,
    task: number,
  ): Explanation {
    const { least, segment, assumed } = this;
    const { from, to, starts } = explainOverload(why, least, segment, task, assumed);
    if (task !== PROBE && task !== NO_TASK)
      return { kind: 'probe-needs', tasks: [task - 1], starts, from, to };
    return { kind: kind === 'machine-load' ? 'probe-here' : 'probe-excluded', from, to };
  }
}
