import { Lightbulb } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import type { NogoodOrder } from '../../../solver-worker/api.ts';
import { useWording } from '../../common/use-wording.ts';
import { count } from '../../narration/wording.ts';
import { nextConflict } from '../../run/actions.ts';
import type { Solver } from '../../run/connection.ts';
import { usePaintedRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Select } from '../../ui/Select.tsx';
import { NogoodItem } from './NogoodItem.tsx';
import './nogoods.css';

const PAGE = 25;
const ORDERS: readonly { readonly value: NogoodOrder; readonly label: string }[] = [
  { value: 'newest', label: 'newest first' },
  { value: 'busiest', label: 'most prunings first' },
];

/** The nogoods at the current step, with their watches. */
export function NogoodsPanel(): ReactNode {
  const say = useWording();
  const step = usePaintedRun((run) => run.frame?.step ?? 0);
  const [order, setOrder] = useState<NogoodOrder>('newest');
  const [wanted, setWanted] = useState(PAGE);
  const list = useQuery(
    useCallback((solver: Solver) => solver.nogoods(step, order, wanted), [step, order, wanted]),
  );
  if (list === null || say === null) return null;
  const { earlier, total, rows, acting } = list;
  return (
    <div className="debug-panel nogoods">
      <div className="debug-row">
        <strong>
          {count(earlier + total, 'nogood')}
          {earlier > 0 && total > 0 && `, the last ${count(total)} listed`}
        </strong>
        <Select label="Order" hideLabel options={ORDERS} value={order} onChange={setOrder} />
        <Button size="small" onClick={nextConflict}>
          Next conflict
        </Button>
      </div>
      {total === 0 ? (
        <EmptyState icon={Lightbulb} title="Nothing to list">
          {earlier > 0
            ? 'They were all learnt before the steps that the timeline holds.'
            : 'A failure of the search teaches a nogood: a few atoms that cannot all hold.'}
        </EmptyState>
      ) : (
        <ol className="debug-list nogood-list" aria-label="Nogoods">
          {rows.map((row) => (
            <NogoodItem key={row.number} row={row} isActing={row.number === acting} say={say} />
          ))}
          {rows.length < total && (
            <li>
              <Button size="small" onClick={() => setWanted(wanted + PAGE)}>
                Show more
              </Button>
            </li>
          )}
        </ol>
      )}
      <p className="nogood-legend" aria-hidden>
        <span className="nogood-atom" data-truth="true">
          true
        </span>
        <span className="nogood-atom" data-truth="false">
          false
        </span>
        <span className="nogood-atom">open</span>
        <span className="nogood-atom">
          watched
          <span className="watch-ring" />
        </span>
        With all its atoms true but one, a nogood makes that one false.
      </p>
    </div>
  );
}
