import { Fragment, type ReactNode, useCallback } from 'react';
import { type Grounds, nogoodOf, type Step, subjectOf } from '../../../solver-worker/api.ts';
import { phraseOf } from '../../narration/phrase.ts';
import { accountOf, ownReason } from '../../narration/sentence.ts';
import { count, listOf, type Wording } from '../../narration/wording.ts';
import type { Solver } from '../../run/connection.ts';
import { useQuery } from '../../run/use-query.ts';
import { NogoodLink } from '../NogoodLink.tsx';
import { StepLink } from '../StepLink.tsx';
import { CauseList, SourceLink, useGrounds } from './CauseList.tsx';

/** What the hidden steps of a folded call started from. */
function factsOf(grounds: Grounds | null, say: Wording): string | null {
  if (grounds === null) return null;
  if (grounds.steps.length === 0) return 'the constraint alone requires it';
  const facts = new Set([...grounds.atoms.values()].flat().map((atom) => say.restriction(atom)));
  return facts.size === 0 ? null : listOf([...facts]);
}

const MOST_LINKED = 6;

/** A nogood is not followed further: it takes for granted all that held without a decision. */
function Lessons({
  nogoods,
  isAlone,
}: {
  readonly nogoods: readonly number[];
  readonly isAlone: boolean;
}): ReactNode {
  const unlinked = nogoods.length - MOST_LINKED;
  return (
    <p>
      {isAlone ? 'None, but for' : 'And'} what was learnt from{' '}
      {nogoods.slice(0, MOST_LINKED).map((number, i) => (
        <Fragment key={number}>
          {i > 0 && ', '}
          <NogoodLink number={number} />
        </Fragment>
      ))}
      {unlinked > 0 && ` and ${count(unlinked)} more`}, which may rest on your moves and on the
      solutions before.
    </p>
  );
}

/** One step in full: its constraint, its reason, where it comes from, and what it rests on. */
export function Explanation({
  step,
  say,
}: {
  readonly step: Step;
  readonly say: Wording;
}): ReactNode {
  const grounds = useGrounds(step.step);
  const origins = useQuery(useCallback((solver: Solver) => solver.origins(step.step), [step.step]));
  const { headline, detail } = accountOf(step, say);
  const { constraint } = subjectOf(step.event);
  const evidence = ownReason(step.event, say);
  const isFolded = say.folds.callOf(constraint) !== undefined;
  const reason = evidence ? phraseOf(evidence, say) : isFolded ? factsOf(grounds, say) : detail;
  const isInferred = constraint !== null && constraint >= 0;
  const nogood = nogoodOf(step.event);

  return (
    <>
      <div className="why-card">
        <p className="why-line">
          <StepLink step={step.step} />
          <strong>{headline}</strong>
        </p>
        <dl>
          {isInferred && (
            <>
              <dt>Constraint</dt>
              <dd>
                <code>{say.constraint(constraint)}</code> <SourceLink span={say.span(constraint)} />
              </dd>
            </>
          )}
          {nogood !== null && (
            <>
              <dt>Nogood {count(nogood)}</dt>
              <dd>
                learnt from <NogoodLink number={nogood} />
              </dd>
            </>
          )}
          {reason !== null && (
            <>
              <dt>Reason</dt>
              <dd>{reason}</dd>
            </>
          )}
        </dl>
      </div>

      {origins !== null && (isInferred || evidence !== null || origins.steps.length > 0) && (
        <section className="debug-section" aria-label="Moves and decisions behind it">
          <h3>Moves and decisions behind it</h3>
          <CauseList sample={origins} say={say} />
          {!origins.complete && (
            <p className="muted">The chain is too long to follow to its end.</p>
          )}
          {origins.nogoods.length > 0 ? (
            <Lessons nogoods={origins.nogoods} isAlone={origins.steps.length === 0} />
          ) : (
            origins.complete &&
            origins.steps.length === 0 && <p>None: it follows from the model alone.</p>
          )}
        </section>
      )}

      {grounds !== null && grounds.steps.length > 0 && (
        <section className="debug-section" aria-label="Steps that it rests on">
          <h3>Steps that it rests on</h3>
          <CauseList sample={grounds} say={say} />
        </section>
      )}
    </>
  );
}
