import { lazy, type ReactNode } from 'react';
import { useWording } from '../common/use-wording.ts';
import { isFiltering, isFolding, usePaintedRun, useRun } from '../run/store.ts';
import './steps.css';

const StepList = lazy(() => import('./StepList.tsx'));
const StepFilterBar = lazy(() => import('./StepFilterBar.tsx'));

/** @param welcome Fills the list until there is a step. */
export function StepsPanel({ welcome }: { readonly welcome: ReactNode }): ReactNode {
  const say = useWording();
  const started = usePaintedRun((run) => run.furthest > 0);
  const first = usePaintedRun((run) => run.trace.first);
  const filter = useRun((run) => run.filter);
  const filtered = isFiltering(filter);
  const folded = useRun(isFolding);
  if (say === null || (!started && !filtered)) return welcome;
  return (
    <>
      <StepFilterBar />
      <StepList
        key={`${filter.constraint} ${filter.variable} ${first} ${folded}`}
        say={say}
        filtered={filtered || folded}
      />
    </>
  );
}
