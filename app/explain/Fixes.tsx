import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { findMoreFixes } from './actions.ts';
import type { Answer } from './answer.ts';
import { Members } from './Members.tsx';

const MAX_SHOWN_LENGTH = 20_000;

interface SolutionProps {
  readonly answer: Answer;
  readonly solution: string;
}

export function Solution({ answer, solution }: SolutionProps): ReactNode {
  const text = (answer.printed.get(solution) ?? solution).trimEnd();
  return (
    <pre className="explain-solution" tabIndex={0}>
      {text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text}
    </pre>
  );
}

export function Fixes({ answer }: { readonly answer: Answer }): ReactNode {
  const { findings, state, isOutdated } = answer;
  const { fixes, hasAllFixes, activity } = findings;
  if (fixes.length === 0 && state !== 'resting') return null;
  const canGoOn = state !== 'working' && !isOutdated;
  return (
    <section className="explain-section" aria-label="Fixes">
      <h3>
        Fixes <small className="explain-note">Leave out one set, and there is a solution.</small>
      </h3>
      <ol className="explain-fixes">
        {fixes.map(({ members, solution }, i) => (
          <li key={i}>
            <div className="explain-card">
              <Members members={members} />
              <details open={i === 0}>
                <summary>Its solution</summary>
                <Solution answer={answer} solution={solution} />
              </details>
            </div>
          </li>
        ))}
      </ol>
      {hasAllFixes ? (
        <p className="explain-note">
          {fixes.length === 0 ? 'Removing constraints does not help.' : 'There is no other fix.'}
        </p>
      ) : (
        activity !== 'error' && (
          <div className="explain-actions">
            <Button
              size="small"
              aria-disabled={!canGoOn}
              onClick={() => canGoOn && findMoreFixes()}
            >
              {fixes.length === 0 ? 'Look longer' : 'More fixes'}
            </Button>
          </div>
        )
      )}
    </section>
  );
}
