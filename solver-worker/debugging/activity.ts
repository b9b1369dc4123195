import { CHECK_TIME } from '../engine/propagator.ts';
import { type Folding, Folds } from '../session/folds.ts';
import type { Session } from '../session/session.ts';
import type { Activity, ConstraintCounts } from './findings.ts';

const MAX_QUEUE_SHOWN = 30;
const MAX_COUNTS_SHOWN = 100;

export function activityAt(session: Session, step: number, folding?: Folding): Activity {
  if (!session.trace.isInWindow(step)) return { queue: [], queueLength: 0, counts: [] };
  const state = session.stateAt(step);
  const { engine } = session.execution;

  const queue = state
    .queued()
    .map((id) => engine.propagators[id])
    .sort((a, b) => a.priority - b.priority || (a.priority === CHECK_TIME ? a.id - b.id : 0));

  const folds = Folds.of(session.model, folding);
  const counts = session.model.constraints.flatMap((_, constraint): ConstraintCounts[] => {
    if (folds.representative(constraint) !== constraint) return [];
    const parts = folds.callOf(constraint)?.constraints ?? [constraint];
    const total = (counter: Exclude<keyof ConstraintCounts, 'constraint'>): number =>
      parts.reduce((sum, part) => sum + state.count(part, counter), 0);
    return [
      {
        constraint,
        wakeUps: total('wakeUps'),
        checks: total('checks'),
        checksSaved: total('checksSaved'),
        prunings: total('prunings'),
      },
    ];
  });
  if (counts.length > MAX_COUNTS_SHOWN) counts.sort((a, b) => b.wakeUps - a.wakeUps);

  return {
    queue: queue.slice(0, MAX_QUEUE_SHOWN).map(({ constraint, role }) => ({ constraint, role })),
    queueLength: queue.length,
    counts: counts.slice(0, MAX_COUNTS_SHOWN),
  };
}
