import { FileWarning, LoaderCircle } from 'lucide-react';
import { type CSSProperties, lazy, memo, type ReactNode } from 'react';
import { cardsOf, useFeatured, useFeaturedCall } from '../common/chosen-global.ts';
import { useWording } from '../common/use-wording.ts';
import type { Wording } from '../narration/wording.ts';
import { useFrame, useRun } from '../run/store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { type CardSlots, GlobalCard } from './card/GlobalCard.tsx';
import { RunNotices } from './RunNotices.tsx';
import { useDuration } from './use-duration.ts';
import { Views } from './Views.tsx';
import './stage.css';

// The first screen's model has one global, and is not at its end.
const GlobalChooser = lazy(() => import('./card/GlobalChooser.tsx'));
const CallCard = lazy(() => import('./card/CallCard.tsx'));
const PlainCard = lazy(() => import('./card/PlainCard.tsx'));
const OutcomeCard = lazy(() => import('./card/OutcomeCard.tsx'));
const ConflictView = lazy(() => import('./conflict/ConflictView.tsx'));

/** In steps a second. Any faster, and a conflict would only flash by. */
const LEGIBLE_SPEED = 2;

export const STAGE_ID = 'stage';

export function Stage({ CardFoot }: CardSlots): ReactNode {
  const say = useWording();
  const frame = useRun((run) => run.frame);
  const stale = useRun((run) => run.stale);
  const compiling = useRun((run) => run.compiling);
  const broken = useRun((run) => run.stale && run.diagnostics.length > 0);
  const duration = useDuration();
  const style = { '--motion': `${duration}ms` } as CSSProperties;
  return (
    <section
      id={STAGE_ID}
      className="stage"
      aria-label="Stage"
      aria-busy={compiling}
      data-stale={stale}
      data-still={duration === 0}
      data-step={frame?.step}
      style={style}
    >
      <RunNotices />
      {say !== null && frame !== null ? (
        <Boundary name="The stage" resetKey={frame}>
          <Scene say={say} CardFoot={CardFoot} />
        </Boundary>
      ) : broken && !compiling ? (
        <EmptyState icon={FileWarning} title="Nothing to run yet">
          The stage fills as soon as the model compiles.
        </EmptyState>
      ) : (
        <EmptyState icon={LoaderCircle} title="Compiling the model…">
          The first time, this fetches the MiniZinc compiler.
        </EmptyState>
      )}
    </section>
  );
}

const Scene = memo(function Scene({
  say,
  CardFoot,
}: CardSlots & { readonly say: Wording }): ReactNode {
  const global = useFeatured();
  const isOver = useFrame(({ current }) => current?.event.type === 'done');
  const answer = useFrame((frame) => frame.answer);
  const call = useFeaturedCall();
  const cards = cardsOf(say);
  const chooser = cards.length > 1 && <GlobalChooser say={say} />;
  const isConflict = useRun(
    ({ frame, playing, speed }) =>
      frame?.current?.event.type === 'learn' && !(playing && speed > LEGIBLE_SPEED),
  );
  return (
    <>
      <div className="scene" data-reified={cards.some((card) => card.isReified)} inert={isConflict}>
        <div className="scene-card" data-stage-part="card">
          {isOver ? (
            <Boundary name="The outcome">
              <OutcomeCard say={say} answer={answer} featured={global}>
                {chooser}
              </OutcomeCard>
            </Boundary>
          ) : (
            chooser
          )}
          {call !== null ? (
            <CallCard say={say} call={call} />
          ) : answer ? null : global === null ? (
            <PlainCard say={say} />
          ) : (
            <GlobalCard say={say} global={global} CardFoot={CardFoot} />
          )}
        </div>
        <Views say={say} featured={global} />
      </div>
      {isConflict && (
        <Boundary name="The conflict">
          <ConflictView say={say} />
        </Boundary>
      )}
    </>
  );
});
