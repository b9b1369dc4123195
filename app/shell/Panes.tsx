import { type ReactNode, useEffect, useRef } from 'react';
import { Group, Panel, Separator, useGroupRef } from 'react-resizable-panels';
import { GroundTruth } from '../debugger/truth/GroundTruth.tsx';
import { EditorPane } from '../editor/EditorPane.tsx';
import { LessonBar } from '../lessons/LessonsMenu.tsx';
import { Stage } from '../stage/Stage.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { type SideTab, TWO_PANES, useLayout } from '../ui/layout.ts';
import { useMedia } from '../ui/measure.ts';
import { SidePane } from './SidePane.tsx';

const ROOMY_TABS: readonly SideTab[] = ['tree', 'compare', 'workbench'];

/** Shares of the width, in percent. */
const SHARES = {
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

/** The user's own widths are remembered apart for the tabs that need room and those that do not. */
function ResizablePanes(): ReactNode {
  const group = useGroupRef();
  const shares = useRef<Record<keyof typeof SHARES, Record<string, number>>>({ ...SHARES });
  const need = useLayout(({ sideTab }) => (ROOMY_TABS.includes(sideTab) ? 'roomy' : 'usual'));
  useEffect(() => void group.current?.setLayout(shares.current[need]), [group, need]);
  // A pane that was dragged shut opens again when it has something to show.
  useEffect(
    () =>
      useLayout.subscribe(({ pane, helpOpen }, before) => {
        if (helpOpen !== before.helpOpen || shares.current[need][pane] !== 0) return;
        shares.current[need] = SHARES[need];
        group.current?.setLayout(SHARES[need]);
      }),
    [group, need],
  );
  return (
    <Group
      className="panes"
      groupRef={group}
      defaultLayout={SHARES.usual}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        if (isUserInteraction) shares.current[need] = layout;
      }}
    >
      <Panel id="model" minSize={180} collapsible>
        <ModelPane />
      </Panel>
      <Separator className="pane-gap" aria-label="Width of the editor" />
      <Panel id="middle" minSize={340}>
        <StagePane />
      </Panel>
      <Separator className="pane-gap" aria-label="Width of the details" />
      <Panel id="side" minSize={240} collapsible>
        <SidePane />
      </Panel>
    </Group>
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
