import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useDragging } from './files/drop.ts';
import { dismissNotice, useNotices } from './notices.ts';
import './workspace.css';

export function WorkspaceNotices(): ReactNode {
  const notices = useNotices();
  const dragging = useDragging();
  return (
    <>
      {notices.map(({ topic, tone, text, action }) => (
        <Notice
          key={topic}
          kind={tone}
          actions={
            action && (
              <Button size="small" onClick={action.run}>
                {action.label}
              </Button>
            )
          }
          onDismiss={() => dismissNotice(topic)}
        >
          {text}
        </Notice>
      ))}
      {dragging && (
        <div className="drop-target">
          <EmptyState icon={FolderOpen} title="Drop to open">
            Data and included files join this model. Another model opens in its place, and your own
            stays in “My models”.
          </EmptyState>
        </div>
      )}
    </>
  );
}
