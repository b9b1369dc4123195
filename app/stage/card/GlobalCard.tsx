import { memo, type ReactNode } from 'react';
import type { Frame, GlobalState, GlobalView } from '../../../solver-worker/api.ts';
import { askWhy } from '../../debugger/store.ts';
import { GroundTruth } from '../../debugger/truth/GroundTruth.tsx';
import { count, type Wording } from '../../narration/wording.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Term } from '../../ui/Term.tsx';

import { useWorkspace } from '../../workspace/store.ts';
import { bName, shortBName } from './b-name.ts';
import { Formula } from './Formula.tsx';
import { CheckRule, PostRule } from './Rules.tsx';
import './card.css';

/** It follows the run by itself, and need not be drawn again with the card. */
const SteadyGroundTruth = memo(GroundTruth);

export interface CardProps {
  readonly say: Wording;
  readonly frame: Frame;
  readonly global: GlobalView;
  readonly state: GlobalState;
}

/** One global constraint under the four rules of reification. */
export function GlobalCard(props: CardProps): ReactNode {
  const { say, global, state } = props;
  if (global.knownB !== null) return <KnownCard {...props} />;
  const isHalf = global.mode === 'half';
  return (
    <article className="card" aria-label={global.label} data-branch={state.branch}>
      <div className="card-head">
        <Formula text={`${bName(global, say)} ↔ ${global.label}`}>
          {bName(global, say)}{' '}
          <Term id={isHalf ? 'half-reification' : 'reification'}>{isHalf ? '→' : '↔'}</Term>{' '}
          {global.label}
        </Formula>
        <BValue {...props} />
      </div>
      <div className="rules">
        <CheckRule {...props} check="entailment" />
        <CheckRule {...props} check="disentailment" />
        <PostRule {...props} truth={true} />
        <PostRule {...props} truth={false} />
      </div>
      <div className="card-foot">
        <Savings state={state} />
        <SteadyGroundTruth constraint={global.constraint} />
      </div>
    </article>
  );
}

function BValue({ say, frame, global, state }: CardProps): ReactNode {
  const name = shortBName(global, say);
  const text = name === null ? String(state.b ?? 'open') : `${name} = ${state.b ?? '?'}`;
  if (state.b === null) {
    return (
      <span className="b-value">
        <Badge tone="open">{text}</Badge>
      </span>
    );
  }
  return (
    <button
      title="Why?"
      type="button"
      className="b-value"
      data-arriving={state.decidedAt === frame.step ? state.decidedBy : undefined}
      onClick={() => askWhy({ about: 'variable', variable: global.b })}
    >
      <Badge tone={state.b ? 'true' : 'false'}>{text}</Badge>
    </button>
  );
}

function Savings({ state }: Pick<CardProps, 'state'>): ReactNode {
  const watched = useWorkspace((workspace) => workspace.settings.watches);
  return (
    <p className="savings">
      {count(state.checksRun, 'check')} run,{' '}
      {watched ? (
        <>
          <strong>{count(state.checksSaved)} saved</strong> by <Term id="watch">watches</Term>
        </>
      ) : (
        <>
          <Term id="watch">watches</Term> off
        </>
      )}
    </p>
  );
}

/** `constraint c` or `constraint not c`: there is no B to decide. */
function KnownCard({ global, state }: CardProps): ReactNode {
  const { knownB, label, negation } = global;
  return (
    <article className="card" aria-label={label} data-branch={state.branch}>
      <div className="card-head">
        <Formula text={knownB ? label : `not ${label}`} />
        <Badge tone={knownB ? 'true' : 'false'}>B = {String(knownB)}</Badge>
      </div>
      <p className="card-note">
        The compiler already knew B, so{' '}
        {knownB ? (
          <>
            the constraint is <Term id="post">posted</Term> as it stands.
          </>
        ) : negation === null ? (
          'nothing is posted.'
        ) : (
          <>
            its <Term id="negation">negation</Term> is posted: <code>{negation}</code>
          </>
        )}
      </p>
    </article>
  );
}
