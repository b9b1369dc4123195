import { SlidersHorizontal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { LessonsMenu } from '../lessons/LessonsMenu.tsx';
import { OpenInReify } from '../share/OpenInReify.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Popover } from '../ui/Popover.tsx';
import { isEmbedded } from '../workspace/embed.ts';
import { FileMenu } from '../workspace/FileMenu.tsx';
import { type Pane, setPresenting, showPane, useLayout } from './layout.ts';
import { SettingsControls } from './SettingsControls.tsx';
import { ViewMenu } from './ViewMenu.tsx';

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
      {!isEmbedded && <LessonsMenu />}
      {!isEmbedded && !presenting && <FileMenu />}
      {compact ? <PaneSwitch /> : <SettingsControls />}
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
        <ViewMenu withButtons={!compact} />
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
