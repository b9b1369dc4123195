import { Tooltip } from 'radix-ui';
import { lazy, type ReactNode } from 'react';
import { Transport } from '../timeline/Transport.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { useMedia } from '../ui/use-media.ts';
import { WorkbenchConsent } from '../workbench/WorkbenchConsent.tsx';
import { isEmbedded } from '../workspace/embed.ts';
import { WorkspaceNotices } from '../workspace/WorkspaceNotices.tsx';
import { THREE_PANES, useLayout } from './layout.ts';
import { Panes } from './Panes.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useShortcuts } from './use-shortcuts.ts';
import './shell.css';

const HelpDialog = lazy(() => import('./HelpDialog.tsx'));

export function App(): ReactNode {
  const presenting = useLayout((layout) => layout.presenting);
  const helpOpen = useLayout((layout) => layout.helpOpen);
  const compact = !useMedia(THREE_PANES) || presenting || isEmbedded;
  useShortcuts();
  return (
    <Tooltip.Provider delayDuration={400}>
      <Boundary name="The page">
        <div className="app" data-embedded={isEmbedded}>
          <Toolbar compact={compact} />
          <main className="app-main">
            <div className="app-notices">
              <WorkspaceNotices />
              <WorkbenchConsent />
              <Boundary name="The help">{helpOpen && <HelpDialog />}</Boundary>
            </div>
            <Panes compact={compact} />
            <Transport />
          </main>
        </div>
      </Boundary>
    </Tooltip.Provider>
  );
}
