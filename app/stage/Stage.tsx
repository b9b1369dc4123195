import { FileWarning, LoaderCircle } from 'lucide-react';
import { type CSSProperties, type ReactNode, useMemo } from 'react';
import type { Frame } from '../../solver-worker/api.ts';
import type { Wording } from '../narration/wording.ts';
import { useRun } from '../run/store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { GlobalCard } from './card/GlobalCard.tsx';
import { GlobalChooser } from './card/GlobalChooser.tsx';
import { PlainCard } from './card/PlainCard.tsx';
import { isReified, useChoice } from './chosen-global.ts';
import { Marks } from './pictures/marks.ts';
import { RunNotices } from './RunNotices.tsx';
import { useDuration } from './use-duration.ts';
import { useWording } from './use-wording.ts';
import { Views } from './Views.tsx';
import './stage.css';

export const STAGE_ID = 'stage';

export function Stage(): ReactNode {
  const say = useWording();
  const frame = useRun((run) => run.frame);
  const stale = useRun((run) => run.stale);
  const compiling = useRun((run) => run.compiling);
  const broken = useRun((run) => run.diagnostics.some(({ severity }) => severity === 'error'));
  const style = { '--motion': `${useDuration()}ms` } as CSSProperties;
  return (
    <section
      id={STAGE_ID}
      className="stage"
      aria-label="Stage"
      aria-busy={compiling}
      data-stale={stale}
      data-step={frame?.step}
      style={style}
    >
      <RunNotices />
      {say !== null && frame !== null ? (
        <Boundary name="The stage" resetKey={frame}>
          <Scene say={say} frame={frame} />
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

function Scene({ say, frame }: { readonly say: Wording; readonly frame: Frame }): ReactNode {
  const index = useChoice((choice) => choice.index);
  const global = say.model.globals.at(index);
  const state = frame.globals.at(index);
  const { current } = frame;
  const featured = useMemo(
    () =>
      global && state
        ? { global, state, marks: new Marks(global.constraint, state, current) }
        : null,
    [global, state, current],
  );
  return (
    <div className="scene" data-reified={say.model.globals.some(isReified)}>
      <div className="scene-card">
        {say.model.globals.length > 1 && (
          <GlobalChooser
            say={say}
            truths={frame.globals.map(({ b }) => (b === null ? '?' : b ? 't' : 'f')).join('')}
          />
        )}
        {featured === null ? (
          <PlainCard say={say} frame={frame} />
        ) : (
          <GlobalCard say={say} frame={frame} global={featured.global} state={featured.state} />
        )}
      </div>
      <Views say={say} frame={frame} featured={featured} />
    </div>
  );
}
