import type { ComponentType, ReactNode } from 'react';
import { useFeaturedState } from '../../common/chosen-global.ts';
import { askWhy } from '../../common/debugger-store.ts';
import { asOperand, count } from '../../narration/wording.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Term } from '../../ui/Term.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { Formula } from './Formula.tsx';
import { bName, type CardProps, CheckRule, PostRule, shortBName } from './Rules.tsx';
import './card.css';

export interface CardSlots {
  /** Stands at the foot of the card of a global constraint. */
  readonly CardFoot: ComponentType<{ readonly constraint: number }>;
}

/** One global constraint under the four rules of reification. */
export function GlobalCard({ CardFoot, ...props }: CardProps & CardSlots): ReactNode {
  const { say, global } = props;
  if (global.knownB !== null) return <KnownCard CardFoot={CardFoot} {...props} />;
  const isHalf = global.mode === 'half';
  return (
    <article className="card" aria-label={global.label}>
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
        <Savings />
        <CardFoot constraint={global.constraint} />
      </div>
    </article>
  );
}

function BValue({ say, global }: CardProps): ReactNode {
  const b = useFeaturedState((state) => state.b);
  const arriving = useFeaturedState(({ decidedAt, decidedBy }, step) =>
    decidedAt === step ? decidedBy : null,
  );
  const name = shortBName(global, say);
  const text = name === null ? String(b ?? 'open') : `${name} = ${b ?? '?'}`;
  if (b === null) {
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
      data-arriving={arriving}
      onClick={() => askWhy({ about: 'variable', variable: global.b })}
    >
      <Badge tone={b ? 'true' : 'false'}>{text}</Badge>
    </button>
  );
}

export function Savings(): ReactNode {
  const checksRun = useFeaturedState((state) => state.checksRun);
  const checksSaved = useFeaturedState((state) => state.checksSaved);
  const watched = useWorkspace((workspace) => workspace.settings.watches);
  return (
    <p className="savings">
      {count(checksRun, 'check')} run,{' '}
      {watched ? (
        <>
          <strong>{count(checksSaved)} saved</strong> by <Term id="watch">watches</Term>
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
function KnownCard({ global, CardFoot }: CardProps & CardSlots): ReactNode {
  const { knownB, label, negation } = global;
  return (
    <article className="card" aria-label={label}>
      <div className="card-head">
        <Formula text={knownB ? label : `not ${asOperand(label)}`} />
      </div>
      <div className="card-foot">
        <p className="card-note">
          {knownB ? (
            <>
              The model requires it outright, so it is{' '}
              <span className="unbroken">
                <Term id="post">posted</Term>.
              </span>
            </>
          ) : negation === null ? (
            'The model has no need of it, so nothing is posted.'
          ) : (
            <>
              The model forbids it, so its <Term id="negation">negation</Term> is posted:{' '}
              <code>{negation}</code>
            </>
          )}
        </p>
        <CardFoot constraint={global.constraint} />
      </div>
    </article>
  );
}
