import { ChevronDown, ChevronRight } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import {
  type Atom,
  type Grounds,
  nogoodOf,
  type Span,
  type Step,
  type StepSample,
  subjectOf,
} from '../../../solver-worker/api.ts';
import { accountOf } from '../../narration/sentence.ts';
import { count, listOf, type Wording } from '../../narration/wording.ts';
import type { Solver } from '../../run/connection.ts';
import { useRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { IconButton } from '../../ui/Button.tsx';
import { NogoodLink } from '../NogoodLink.tsx';
import { StepLink } from '../StepLink.tsx';
import { showPane } from '../../ui/layout.ts';
import { revealSpan } from '../../workspace/editor-view.ts';

export function useGrounds(step: number, citedFor?: readonly Atom[]): Grounds | null {
  const folding = useRun((run) => run.folding);
  return useQuery(
    useCallback(
      (solver: Solver) => solver.grounds(step, citedFor, folding),
      [step, citedFor, folding],
    ),
  );
}

/** Steps, latest first, each of which opens onto the steps that it rests on. */
export function CauseList({
  sample,
  say,
}: {
  readonly sample: StepSample & Partial<Grounds>;
  readonly say: Wording;
}): ReactNode {
  if (sample.steps.length === 0) return null;
  return (
    <ul className="debug-list why-causes">
      {sample.steps.toReversed().map((step) => (
        <Cause key={step.step} step={step} atoms={sample.atoms?.get(step.step)} say={say} />
      ))}
      {sample.omitted > 0 && <li className="muted">and {count(sample.omitted, 'earlier step')}</li>}
    </ul>
  );
}

interface CauseProps {
  readonly step: Step;
  /** Those that it made true, of the reason that cites it. */
  readonly atoms?: readonly Atom[];
  readonly say: Wording;
}

function Cause({ step, atoms, say }: CauseProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { headline, detail } = accountOf(step, say);
  const { constraint } = subjectOf(step.event);
  const nogood = nogoodOf(step.event);
  const isOrigin = ['move', 'decision', 'solution'].includes(step.event.type);
  return (
    <li>
      <div className="why-line">
        <StepLink step={step.step} />
        <p>
          {atoms && (
            <code className="why-atoms">{listOf(atoms.map((atom) => say.restriction(atom)))}</code>
          )}
          {headline}
          {detail !== null && (
            <small>
              {detail} {constraint !== null && <SourceLink span={say.span(constraint)} />}
              {nogood !== null && <NogoodLink number={nogood} />}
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
      {isOpen && <NestedCauses step={step} atoms={atoms} say={say} />}
    </li>
  );
}

function NestedCauses({ step, atoms, say }: CauseProps): ReactNode {
  const grounds = useGrounds(step.step, atoms);
  return (
    <div className="why-nested">
      {grounds?.steps.length === 0 && (
        <p className="muted">
          It needs only {nogoodOf(step.event) === null ? 'the declared domains' : 'its nogood'}.
        </p>
      )}
      {grounds !== null && <CauseList sample={grounds} say={say} />}
    </div>
  );
}

export function SourceLink({ span }: { readonly span: Span | null }): ReactNode {
  if (span === null) return null;
  const reveal = (): void => {
    showPane('model');
    revealSpan(span);
  };
  return (
    <button type="button" className="debug-link" title={span.file} onClick={reveal}>
      line {span.line}
    </button>
  );
}
