import { X } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { FileMenu } from '../files/FileMenu.tsx';
import { LessonsMenu } from '../lessons/LessonsMenu.tsx';
import { OpenInReify, ShareButton, ShareMenuItems } from '../share/ShareButton.tsx';
import { SolveButton } from '../solve/SolveButton.tsx';
import { Button } from '../ui/Button.tsx';
import { isEmbedded, type Pane, setPresenting, showPane, useLayout } from '../ui/layout.ts';
import { MainSettings, SettingsButton } from './SettingsControls.tsx';
import { ViewMenu } from './ViewMenu.tsx';

const Experiment = lazy(() => import('../experiment/Experiment.tsx'));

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
      {compact ? <PaneSwitch /> : <MainSettings />}
      {!compact && <SettingsButton compact={false} />}
      <div className="toolbar-end">
        {compact && <SettingsButton compact />}
        <ViewMenu isRoomy={!compact} />
        <SolveButton />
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
