import { Tooltip } from 'radix-ui';
import { lazy, type ReactNode } from 'react';
import { useWriting } from '../common/writing.ts';
import { DebugMenu } from '../debugger/breakpoints/DebugMenu.tsx';
import { DropTarget } from '../files/drop.tsx';
import { CourseInvitation, LessonEditor } from '../lessons/LessonsMenu.tsx';
import { Transport } from '../timeline/Transport.tsx';
import { Boundary } from '../ui/Boundary.tsx';
import { isEmbedded, THREE_PANES, useLayout } from '../ui/layout.ts';
import { useMedia } from '../ui/measure.ts';
import { PageNotices } from '../ui/notices.tsx';
import { WorkbenchConsent } from '../workbench/WorkbenchConsent.tsx';
import { Panes } from './Panes.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useShortcuts } from './use-shortcuts.ts';
import './shell.css';

const HelpDialog = lazy(() => import('./HelpDialog.tsx'));

export function App(): ReactNode {
  const presenting = useLayout((layout) => layout.presenting);
  const helpOpen = useLayout((layout) => layout.helpOpen);
  const writing = useWriting();
  const compact = !useMedia(THREE_PANES) || presenting || writing || isEmbedded;
  useShortcuts();
  return (
    <Tooltip.Provider delayDuration={400}>
      <Boundary name="The page">
        <div className="app" data-embedded={isEmbedded}>
          <Toolbar compact={compact} />
          <main className="app-main">
            <div className="app-notices">
              <PageNotices />
              <DropTarget />
              <WorkbenchConsent />
              <Boundary name="The help">{helpOpen && <HelpDialog />}</Boundary>
            </div>
            <div className="app-work">
              {!presenting && <LessonEditor />}
              <Panes compact={compact} />
            </div>
            <Transport aside={<CourseInvitation />}>
              <DebugMenu />
            </Transport>
          </main>
        </div>
      </Boundary>
    </Tooltip.Provider>
  );
}
