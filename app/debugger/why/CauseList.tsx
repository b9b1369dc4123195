import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { type Step, type StepSample, subjectOf } from '../../../solver-worker/api.ts';
import { accountOf } from '../../narration/sentence.ts';
import { count, type Wording } from '../../narration/wording.ts';
import type { Solver } from '../../run/connection.ts';
import { useQuery } from '../../run/use-query.ts';
import { IconButton } from '../../ui/Button.tsx';
import { StepLink } from '../StepLink.tsx';
import { SourceLink } from './SourceLink.tsx';

export function useGrounds(step: number): StepSample | null {
  return useQuery(useCallback((solver: Solver) => solver.grounds(step), [step]));
}

/** Steps, latest first, each of which opens onto the steps that it rests on. */
export function CauseList({
  sample,
  say,
}: {
  readonly sample: StepSample;
  readonly say: Wording;
}): ReactNode {
  if (sample.steps.length === 0) return null;
  return (
    <ul className="debug-list why-causes">
      {sample.steps.toReversed().map((step) => (
        <Cause key={step.step} step={step} say={say} />
      ))}
      {sample.omitted > 0 && <li className="muted">and {count(sample.omitted, 'earlier step')}</li>}
    </ul>
  );
}

function Cause({ step, say }: { readonly step: Step; readonly say: Wording }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { headline, detail } = accountOf(step, say);
  const { constraint } = subjectOf(step.event);
  const isOrigin = ['move', 'decision', 'solution'].includes(step.event.type);
  return (
    <li>
      <div className="why-line">
        <StepLink step={step.step} />
        <p>
          {headline}
          {detail !== null && (
            <small>
              {detail}{' '}
              {constraint !== null && (
                <SourceLink span={say.model.constraints[constraint]?.span ?? null} />
              )}
            </small>
          )}
        </p>
        {!isOrigin && (
          <IconButton
            icon={isOpen ? ChevronDown : ChevronRight}
            size="small"
            label={`Causes of step ${step.step}`}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          />
        )}
      </div>
      {isOpen && <Grounds step={step.step} say={say} />}
    </li>
  );
}

function Grounds({ step, say }: { readonly step: number; readonly say: Wording }): ReactNode {
  const grounds = useGrounds(step);
  return (
    <div className="why-nested">
      {grounds?.steps.length === 0 && <p className="muted">It needs only the declared domains.</p>}
      {grounds !== null && <CauseList sample={grounds} say={say} />}
    </div>
  );
}
