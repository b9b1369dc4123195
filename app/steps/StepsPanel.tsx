import { lazy, type ReactNode } from 'react';
import { usePaintedRun } from '../run/painted.ts';
import { isFiltering, useRun } from '../run/store.ts';
import { useWording } from '../stage/use-wording.ts';
import { Welcome } from './Welcome.tsx';
import './steps.css';

const StepList = lazy(() => import('./StepList.tsx'));
const StepFilterBar = lazy(() => import('../debugger/steps/StepFilterBar.tsx'));

export function StepsPanel(): ReactNode {
  const say = useWording();
  const started = usePaintedRun((run) => run.furthest > 0);
  const filter = useRun((run) => run.filter);
  const filtered = isFiltering(filter);
  if (say === null || (!started && !filtered)) return <Welcome />;
  return (
    <>
      <StepFilterBar />
      <StepList key={`${filter.constraint} ${filter.variable}`} say={say} filtered={filtered} />
    </>
  );
}
