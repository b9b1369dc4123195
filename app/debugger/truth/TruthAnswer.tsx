import { type ReactNode, useCallback } from 'react';
import {
  type Assignment,
  type GlobalState,
  type GroundTruth,
  rangesSize,
  type Unsupported,
} from '../../../solver-worker/api.ts';
import { useWording } from '../../common/use-wording.ts';
import { count, type Wording } from '../../narration/wording.ts';
import type { Solver } from '../../run/connection.ts';
import { useRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { Badge } from '../../ui/Badge.tsx';
import { useLateStretches, useUnsupportedMarks } from './use-findings.ts';

const TONES = { entailed: 'true', disentailed: 'false', open: 'open', unknown: 'warning' } as const;

export default function TruthAnswer({ constraint }: { readonly constraint: number }): ReactNode {
  const say = useWording();
  const step = useRun((run) => run.frame?.step ?? 0);
  const runId = useRun((run) => run.runId);
  const state = useRun(
    ({ model, frame }) => frame?.globals[model?.constraints[constraint]?.global ?? -1],
  );
  const answer = useQuery(
    useCallback(
      async (solver: Solver) => ({ ...(await solver.groundTruth(constraint, step)), step, runId }),
      [constraint, step, runId],
    ),
  );
  const isCurrent = answer?.step === step && answer.runId === runId;
  useUnsupportedMarks(constraint, isCurrent ? answer.unsupported : null);
  useLateStretches(constraint);
  if (answer === null || say === null || state === undefined) return null;

  return (
    <div className="truth-answer" aria-busy={!isCurrent}>
      <p>
        <Badge tone={TONES[answer.truth]}>{answer.truth}</Badge> {remarkOn(answer, state)}
        {unsupportedRemark(answer.unsupported, state)}
      </p>
      {(answer.truth === 'open' || answer.truth === 'unknown') && (
        <>
          <Example side="true" assignment={answer.satisfying} say={say} />
          <Example side="false" assignment={answer.violating} say={say} />
        </>
      )}
    </div>
  );
}

interface ExampleProps {
  readonly side: 'true' | 'false';
  readonly assignment: Assignment | null;
  readonly say: Wording;
}

function Example({ side, assignment, say }: ExampleProps): ReactNode {
  if (assignment === null) return null;
  const text = [...assignment]
    .filter(([x]) => say.model.variables[x].origin !== 'constant')
    .map(([variable, value]) => say.restriction({ variable, relation: '=', value }))
    .join(', ');
  return (
    <p className="truth-example" data-tone={side} tabIndex={0}>
      <b>{side} with</b> {text}
    </p>
  );
}

function remarkOn({ truth }: GroundTruth, { branch, b }: GlobalState): string {
  if (truth === 'unknown') return 'The search for an answer ran out of time.';
  const isClaimed = branch === 'entailed' || branch === 'disentailed';
  if (isClaimed && branch !== truth) return `The check said ${branch}, which is wrong.`;
  if (truth === 'open' && b !== null) return 'Some assignments satisfy it, and some do not.';
  if (truth === 'open') return 'It can still go either way.';
  const fact =
    truth === 'entailed' ? 'Every assignment satisfies it' : 'No assignment satisfies it';
  return branch === 'checking' ? `${fact}, and the check has not seen that yet.` : `${fact}.`;
}

function unsupportedRemark({ values, complete }: Unsupported, { b }: GlobalState): string {
  const total = [...values.values()].reduce((sum, ranges) => sum + rangesSize(ranges), 0);
  if (b === null || total === 0) return '';
  const amount = `${complete ? '' : 'At least '}${count(total, 'value has', 'values have')}`;
  return ` ${amount} no support: see the marks on the domains.`;
}
