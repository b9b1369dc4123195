import { lazy, type ReactNode, useState } from 'react';
import { useRun } from '../run/store.ts';
import { useWording } from '../stage/use-wording.ts';
import { Welcome } from './Welcome.tsx';
import './steps.css';

const StepList = lazy(() => import('./StepList.tsx'));
const StepFilterBar = lazy(async () => ({
  default: (await import('../debugger/steps/StepFilterBar.tsx')).StepFilterBar,
}));

export function StepsPanel(): ReactNode {
  const say = useWording();
  const runId = useRun((run) => run.runId);
  const started = useRun((run) => (run.frame?.step ?? 0) > 0);
  const filter = useRun((run) => run.filter);
  const [startedRun, setStartedRun] = useState<number | null>(null);
  if (started && startedRun !== runId) setStartedRun(runId);
  const filtered = filter.constraint !== null || filter.variable !== null;
  if (say === null || (startedRun !== runId && !filtered)) return <Welcome />;
  return (
    <>
      <StepFilterBar />
      <StepList key={`${filter.constraint} ${filter.variable}`} say={say} filtered={filtered} />
    </>
  );
}
