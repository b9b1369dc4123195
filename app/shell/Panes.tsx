import { lazy, type ReactNode, useEffect, useState } from 'react';
import { GroundTruth } from '../debugger/truth/GroundTruth.tsx';
import { EditorPane } from '../editor/EditorPane.tsx';
import { LessonBar } from '../lessons/LessonsMenu.tsx';
import { Stage } from '../stage/Stage.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { type SideTab, TWO_PANES, useLayout } from '../ui/layout.ts';
import { useMedia } from '../ui/measure.ts';
import type { Shares } from './PaneDividers.tsx';
import { SidePane } from './SidePane.tsx';

// Without them the panes still work, at their usual widths.
const PaneDividers = lazy(() =>
  import('./PaneDividers.tsx').catch(() => ({ default: () => <></> })),
);

const ROOMY_TABS: readonly SideTab[] = ['tree', 'nogoods', 'solutions', 'compare', 'workbench'];

const SHARES: Readonly<Record<'usual' | 'roomy', Shares>> = {
  usual: { model: 26.5, middle: 45, side: 28.5 },
  roomy: { model: 18, middle: 39, side: 43 },
};

function ModelPane(): ReactNode {
  return (
    <section className="pane" aria-label="Editor">
      <Boundary name="The editor">
        <EditorPane />
      </Boundary>
    </section>
  );
}

function StagePane(): ReactNode {
  return (
    <div className="pane">
      <Boundary name="The lesson">
        <LessonBar />
      </Boundary>
      <Stage CardFoot={GroundTruth} />
    </div>
  );
}

export function Panes({ compact }: { readonly compact: boolean }): ReactNode {
  return compact ? <CompactPanes /> : <ResizablePanes />;
}

/** Whether the user has touched the page yet, with a pointer or a key. */
function useIsTouched(): boolean {
  const [isTouched, setTouched] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, once: true, signal: listening.signal };
    for (const type of ['pointermove', 'pointerdown', 'keydown', 'focusin'])
      addEventListener(type, () => setTouched(true), options);
    return () => listening.abort();
  }, []);
  return isTouched;
}

/** The user's own widths are remembered apart for the tabs that need room and those that do not. */
function ResizablePanes(): ReactNode {
  const [remembered, setRemembered] = useState(SHARES);
  const need = useLayout(({ sideTab }) => (ROOMY_TABS.includes(sideTab) ? 'roomy' : 'usual'));
  const shares = remembered[need];
  const isTouched = useIsTouched();
  // A pane that was dragged shut opens again when it has something to show.
  useEffect(
    () =>
      useLayout.subscribe(({ pane, helpOpen }, before) => {
        if (helpOpen !== before.helpOpen || pane === 'stage') return;
        setRemembered((all) => (all[need][pane] === 0 ? { ...all, [need]: SHARES[need] } : all));
      }),
    [need],
  );
  const columns = [shares.model, shares.middle, shares.side].map(
    (share) => `minmax(0, ${share}fr)`,
  );
  return (
    <div className="panes panes-wide" style={{ gridTemplateColumns: columns.join(' ') }}>
      <div inert={shares.model === 0}>
        <ModelPane />
      </div>
      <StagePane />
      <div inert={shares.side === 0}>
        <SidePane />
      </div>
      {isTouched && (
        <Boundary name="The dividers">
          <PaneDividers
            shares={shares}
            onChange={(dragged) => setRemembered((all) => ({ ...all, [need]: dragged }))}
          />
        </Boundary>
      )}
    </div>
  );
}

function CompactPanes(): ReactNode {
  const pane = useLayout((layout) => layout.pane);
  const fitsTwo = useMedia(TWO_PANES);
  return (
    <div className="panes panes-compact">
      {(fitsTwo || pane === 'stage') && <StagePane />}
      {pane === 'model' && <ModelPane />}
      {pane === 'side' && <SidePane />}
    </div>
  );
}
