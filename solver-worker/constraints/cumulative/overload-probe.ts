import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { domainOf } from '../../engine/legacy.ts';
import type { Evidence } from '../../engine/legacy.ts';
import { Amount } from '../cumulatives/amount.ts';
import { type MachineFinding, NO_TASK } from '../cumulatives/machine-load.ts';
import type { Machines } from '../cumulatives/machines.ts';
import { Cumulatives } from '../cumulatives/propagator.ts';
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
  /** @param assumed Variables whose domains are the reason why this negation applies. */
  constructor(
    engine: Engine,
    tasks: Tasks,
    private readonly assumed: readonly Var[],
  ) {
    super(engine, withProbe(engine, tasks));
  }

  /** The same findings in the terms of cumulative. */
  protected override explain(kind: MachineFinding, segment: number, task: number): Evidence {
    const { variables, values, premises = [] } = super.explain(kind, segment, task);
    const span = values.slice(0, 2);
    const assumed = this.assumed.map(domainOf);
    const grounds = { premises: [...premises, ...assumed] };
    if (task !== PROBE && task !== NO_TASK) {
      return { kind: 'probe-needs', variables, values: [...span, task - 1], ...grounds };
    }
    const renamed = kind === 'machine-load' ? 'probe-here' : 'probe-excluded';
    return { kind: renamed, variables: [], values: span, ...grounds };
  }
}
