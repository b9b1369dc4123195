import { Tooltip } from 'radix-ui';
import type { ReactNode } from 'react';
import { LessonsMenu } from '../lessons/LessonsMenu.tsx';
import { ShareButton } from '../share/ShareButton.tsx';
import { WorkbenchConsent } from '../workbench/WorkbenchConsent.tsx';
import { FileMenu } from '../workspace/FileMenu.tsx';
import { WorkspaceNotices } from '../workspace/WorkspaceNotices.tsx';
import { Panes } from './Panes.tsx';
import './shell.css';

export function App(): ReactNode {
  return (
    <Tooltip.Provider delayDuration={400}>
      <div className="app">
        <header className="toolbar">
          <h1 className="brand">Reify</h1>
          <LessonsMenu />
          <FileMenu />
          <ShareButton />
        </header>
        <main className="app-main">
          <div className="app-notices">
            <WorkspaceNotices />
            <WorkbenchConsent />
          </div>
          <Panes />
        </main>
      </div>
    </Tooltip.Provider>
  );
}
