import type { ReactNode } from 'react';
import { count } from '../narration/wording.ts';
import { goTo } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import '../common/debugger.css';

export function StepLink({ step }: { readonly step: number }): ReactNode {
  const isCurrent = useRun((run) => run.frame?.step === step);
  return (
    <button
      type="button"
      className="debug-step"
      aria-label={`Go to step ${step}`}
      aria-current={isCurrent ? 'step' : undefined}
      onClick={() => goTo(step)}
    >
      {count(step)}
    </button>
  );
}
