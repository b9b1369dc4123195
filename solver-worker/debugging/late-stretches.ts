import type { Session } from '../session/session.ts';
import type { LateStretch } from './findings.ts';
import { finderFor, groundTruth } from './ground-truth.ts';

/** In milliseconds, for each step whose truth is needed. */
const TRUTH_TIME = 4;

export interface StretchScan {
  readonly stretches: readonly LateStretch[];
  /** The last step looked at. */
  readonly reached: number;
}

/**
 * Finds where the checks of a global were late: a fixpoint came with the truth known and no verdict
 * given. A check that only waits its turn in the queue is not late.
 */
export function lateStretches(
  session: Session,
  constraint: number,
  [first, last]: readonly [number, number],
  deadline: number,
): StretchScan {
  const { steps } = session.trace;
  const finder = finderFor(session, constraint);
  const truthAt = (step: number): LateStretch['truth'] | null => {
    const { truth } = groundTruth(finder, session.domainsAt(step), TRUTH_TIME);
    const matters =
      truth === 'disentailed' || (truth === 'entailed' && finder.posted.mode === 'full');
    return matters ? truth : null;
  };
  const isAtRest = (step: number): boolean =>
    ['start', 'fixpoint', 'backtrack'].includes(steps.type(step));
  const endsStretch = (step: number): boolean =>
    steps.type(step) === 'backtrack' ||
    (steps.constraint(step) === constraint && ['verdict', 'post'].includes(steps.type(step)));

  const stretches: LateStretch[] = [];
  for (let step = Math.max(first, steps.first + 1); step <= Math.min(last, steps.length); step++) {
    if (!isAtRest(step)) continue;
    const [[minB, maxB]] = session.domainsAt(step)(finder.posted.b);
    const truth = minB === maxB ? null : truthAt(step);
    if (truth !== null) {
      let lastRest = steps.type(step) === 'backtrack' ? step : step - 1;
      while (lastRest > steps.first && !isAtRest(lastRest)) lastRest--;
      const from = firstWhere(lastRest, step, (at) => truthAt(at) !== null);
      while (step < steps.length && !endsStretch(step + 1)) step++;
      stretches.push({ constraint, from, to: Math.min(step + 1, steps.length), truth });
    }
    if (performance.now() > deadline) return { stretches, reached: step };
  }
  return { stretches, reached: Math.max(last, stretches.at(-1)?.to ?? 0) };
}

/** Between two backtracks domains only shrink, so a truth once known stays known. */
function firstWhere(low: number, high: number, holds: (step: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
