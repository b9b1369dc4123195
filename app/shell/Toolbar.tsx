import { SlidersHorizontal, X } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { FileMenu } from '../files/FileMenu.tsx';
import { LessonsMenu } from '../lessons/LessonsMenu.tsx';
import { OpenInReify, ShareButton, ShareMenuItems } from '../share/ShareButton.tsx';
import { SolveButton } from '../solve/SolveButton.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { isEmbedded, type Pane, setPresenting, showPane, useLayout } from '../ui/layout.ts';
import { useMedia } from '../ui/measure.ts';
import { Popover } from '../ui/Popover.tsx';
import { SettingsControls } from './SettingsControls.tsx';
import { ViewMenu } from './ViewMenu.tsx';

const Experiment = lazy(() => import('../experiment/Experiment.tsx'));

/** From this width on, the view's buttons fit beside the settings. */
const ROOMY = '(min-width: 1280px)';

const PANES: readonly { readonly pane: Pane; readonly label: string }[] = [
  { pane: 'model', label: 'Model' },
  { pane: 'stage', label: 'Stage' },
  { pane: 'side', label: 'Details' },
];

function PaneSwitch(): ReactNode {
  const shown = useLayout((layout) => layout.pane);
  return (
    <div className="pane-switch" role="group" aria-label="Pane">
      {PANES.map(({ pane, label }) => (
        <Button
          key={pane}
          variant="quiet"
          size="small"
          aria-pressed={pane === shown}
          onClick={() => showPane(pane)}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

export function Toolbar({ compact }: { readonly compact: boolean }): ReactNode {
  const presenting = useLayout((layout) => layout.presenting);
  const isRoomy = useMedia(ROOMY);
  return (
    <header className="toolbar">
      <h1 className="brand">
        <img src="./icon.svg" alt="" />
        <span>Reify</span>
      </h1>
      {!isEmbedded && <LessonsMenu experiment={<Experiment />} />}
      {!isEmbedded && !presenting && (
        <FileMenu>
          <ShareMenuItems />
        </FileMenu>
      )}
      {compact ? <PaneSwitch /> : <SettingsControls />}
      <SolveButton />
      <div className="toolbar-end">
        {compact && (
          <Popover
            label="Settings"
            align="end"
            trigger={<IconButton icon={SlidersHorizontal} label="Settings" />}
          >
            <SettingsControls />
          </Popover>
        )}
        <ViewMenu withButtons={!compact && isRoomy} />
        {presenting && (
          <Button icon={X} onClick={() => setPresenting(false)}>
            End presentation
          </Button>
        )}
        {isEmbedded ? <OpenInReify /> : !presenting && <ShareButton />}
      </div>
    </header>
  );
}
