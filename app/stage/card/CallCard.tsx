import { FoldVertical, UnfoldVertical } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CallView, valueOfCall } from '../../../solver-worker/api.ts';
import { askWhy } from '../../common/debugger-store.ts';
import { asOperand, count, type Wording } from '../../narration/wording.ts';
import { makeMove, setUnfolded } from '../../run/actions.ts';
import { useFrame, useRun } from '../../run/store.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { releaseFocus } from '../../ui/release-focus.ts';
import { Term } from '../../ui/Term.tsx';
import { Formula } from './Formula.tsx';
import { bName, shortBName } from './Rules.tsx';
import './call-card.css';

interface CallProps {
  readonly say: Wording;
  readonly call: CallView;
}

/** A call that the compiler decomposed. It has no checks and no watches, so it shows none. */
export default function CallCard({ say, call }: CallProps): ReactNode {
  const { label, truth, size, inner } = call;
  const value = useFrame((frame) => valueOfCall(call, (frame.answer ?? frame).domains));
  const isOver = useFrame((frame) => frame.answer !== null);
  if (call.isOnOffsets) return <OffsetsCard say={say} call={call} />;
  const reified = truth.kind === 'reified' ? truth : null;
  const name = reified && shortBName(reified, say);
  const badge = (
    <Badge tone={value === null ? 'open' : value ? 'true' : 'false'}>
      {name === null ? String(value ?? 'open') : `${name} = ${value ?? '?'}`}
    </Badge>
  );
  return (
    <article className="card" aria-label={label}>
      <div className="card-head">
        <Title say={say} call={call} />
        {reified && value !== null && !isOver ? (
          <button
            title="Why?"
            type="button"
            className="b-value"
            onClick={() => askWhy({ about: 'variable', variable: reified.b })}
          >
            {badge}
          </button>
        ) : (
          (reified || (truth.kind === 'spliced' && value !== null)) && (
            <span className="b-value">{badge}</span>
          )
        )}
      </div>
      <p className="card-note">
        It is <Term id="decomposition">decomposed</Term> into{' '}
        <strong>{count(size, 'constraint')}</strong>
        {inner.length > 0 && ` with ${count(inner.length, 'inner variable')}`}. {remarkOn(call)}
      </p>
      <div className="call-controls" data-export="omit">
        <FoldControls say={say} call={call} />
        {reified &&
          value === null &&
          [true, false].map((wanted) => (
            <Button
              key={String(wanted)}
              size="small"
              onClick={() => makeMove(reified.b, '=', Number(wanted))}
            >
              Set {name ?? 'it'} {String(wanted)}
            </Button>
          ))}
      </div>
    </article>
  );
}

/** As high as a posted global's card, so that the stage stays put when the two take turns. */
function OffsetsCard({ say, call }: CallProps): ReactNode {
  const { label, inner } = call;
  return (
    <article className="card" aria-label={label}>
      <div className="card-head">
        <Formula text={label} />
        <span className="call-controls beside-title" data-export="omit">
          <FoldControls say={say} call={call} />
        </span>
      </div>
      <p className="card-note">
        Steps on its <strong>{count(inner.length, 'offset')}</strong>, such as{' '}
        <code>{say.name(inner[0])}</code>, fold into those on your variables.
      </p>
    </article>
  );
}

function Title({ say, call: { label, truth } }: CallProps): ReactNode {
  if (truth.kind !== 'reified') {
    const isNegated = truth.kind === 'known' && truth.holds === false;
    return <Formula text={isNegated ? `not ${asOperand(label)}` : label} />;
  }
  const [name, arrow] = [bName(truth, say), truth.isHalf ? '→' : '↔'];
  return (
    <Formula text={`${name} ${arrow} ${label}`}>
      {name} <Term id={truth.isHalf ? 'half-reification' : 'reification'}>{arrow}</Term> {label}
    </Formula>
  );
}

function remarkOn({ truth }: CallView): string {
  if (truth.kind === 'spliced')
    return 'The compiler merged it into the formula around it, so it has no B of its own.';
  return truth.kind === 'known' && truth.holds === null
    ? 'The model itself settles whether it holds.'
    : '';
}

function FoldControls({ say, call }: CallProps): ReactNode {
  const unfolded = useRun((run) => run.folding.unfolded);
  const { calls } = say.model;
  const index = calls.indexOf(call);
  const isUnfolded = unfolded.includes(index);
  const others = unfolded.filter((other) => other !== index);
  const areAllUnfolded = unfolded.length === calls.length;
  return (
    <span className="call-folds">
      <Button
        size="small"
        icon={isUnfolded ? FoldVertical : UnfoldVertical}
        title={`${isUnfolded ? 'Hide' : 'Show'} its inner steps and variables`}
        onClick={(click) => {
          setUnfolded(isUnfolded ? others : [...others, index]);
          releaseFocus(click);
        }}
      >
        {isUnfolded ? 'Fold' : 'Unfold'}
      </Button>
      {calls.length > 1 && !call.isOnOffsets && (
        <Button
          size="small"
          variant="quiet"
          onClick={(click) => {
            setUnfolded(areAllUnfolded ? [] : [...calls.keys()]);
            releaseFocus(click);
          }}
        >
          {areAllUnfolded ? 'Fold' : 'Unfold'} all {count(calls.length)}
        </Button>
      )}
    </span>
  );
}
