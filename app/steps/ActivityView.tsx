import { type ReactNode, useCallback } from 'react';
import type { Role } from '../../solver-worker/api.ts';
import { useWording } from '../common/use-wording.ts';
import { count } from '../narration/wording.ts';
import { setFilter } from '../run/actions.ts';
import type { Solver } from '../run/connection.ts';
import { useRun } from '../run/store.ts';
import { useQuery } from '../run/use-query.ts';
import '../common/debugger.css';

const ROLES: Record<Role, string> = {
  plain: '',
  switch: 'looks at B',
  posting: 'posted',
  negation: 'negation',
  entailment: 'entailment check',
  disentailment: 'disentailment check',
  nogood: 'the learnt nogoods',
};

/** The propagation queue at this step, and what each constraint has done so far. */
export default function ActivityView(): ReactNode {
  const say = useWording();
  const step = useRun((run) => run.frame?.step ?? 0);
  const folding = useRun((run) => run.folding);
  const activity = useQuery(
    useCallback((solver: Solver) => solver.activity(step, folding), [step, folding]),
  );
  if (activity === null || say === null) return null;
  const { queue, queueLength, counts } = activity;
  const unlisted =
    say.model.constraints.filter((_, c) => say.folds.representative(c) === c).length -
    counts.length;

  return (
    <div className="activity">
      <section className="debug-section" aria-label="Propagation queue">
        <h3>Queue: {queueLength === 0 ? 'empty' : `${count(queueLength)} waiting, next first`}</h3>
        <ol className="debug-list activity-queue" tabIndex={0}>
          {queue.map(({ constraint, role }, position) => (
            <li key={position}>
              <code>{constraint < 0 ? 'an empty domain' : say.constraint(constraint)}</code>
              <span className="muted">
                {say.folds.callOf(constraint) ? 'a part of it' : ROLES[role]}
              </span>
            </li>
          ))}
        </ol>
      </section>
      <div className="activity-counts">
        <table className="table" aria-label="Counters">
          <thead>
            <tr>
              <th>Constraint</th>
              <th className="number" title="Wake-ups">
                Woken
              </th>
              <th className="number">Checks</th>
              <th className="number" title="Checks saved by watches">
                Saved
              </th>
              <th className="number" title="Prunings">
                Pruned
              </th>
            </tr>
          </thead>
          <tbody>
            {counts.map(({ constraint, wakeUps, checks, checksSaved, prunings }) => (
              <tr key={constraint}>
                <th scope="row">
                  <button
                    type="button"
                    title={say.constraint(constraint)}
                    onClick={() => setFilter({ constraint })}
                  >
                    <code>{say.constraint(constraint)}</code>
                  </button>
                </th>
                {[wakeUps, checks, checksSaved, prunings].map((amount, column) => (
                  <td key={column} className="number">
                    {count(amount)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        {unlisted > 0 && <p className="muted">and {count(unlisted, 'quieter constraint')}</p>}
      </div>
    </div>
  );
}
