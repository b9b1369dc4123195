import { CHECK_TIME } from '../engine/propagator.ts';
import type { Session } from '../session/session.ts';
import type { Activity, ConstraintCounts } from './findings.ts';

const MAX_QUEUE_SHOWN = 30;
const MAX_COUNTS_SHOWN = 100;

export function activityAt(session: Session, step: number): Activity {
  if (!session.trace.isInWindow(step)) return { queue: [], queueLength: 0, counts: [] };
  const state = session.stateAt(step);
  const { engine } = session.execution;

  const queue = state
    .queued()
    .map((id) => engine.propagators[id])
    .sort((a, b) => a.priority - b.priority || (a.priority === CHECK_TIME ? a.id - b.id : 0));

  const counts = session.model.constraints.map((_, constraint): ConstraintCounts => ({
    constraint,
    wakeUps: state.count(constraint, 'wakeUps'),
    checks: state.count(constraint, 'checks'),
    checksSaved: state.count(constraint, 'checksSaved'),
    prunings: state.count(constraint, 'prunings'),
  }));
  if (counts.length > MAX_COUNTS_SHOWN) counts.sort((a, b) => b.wakeUps - a.wakeUps);

  return {
    queue: queue.slice(0, MAX_QUEUE_SHOWN).map(({ constraint, role }) => ({ constraint, role })),
    queueLength: queue.length,
    counts: counts.slice(0, MAX_COUNTS_SHOWN),
  };
}
