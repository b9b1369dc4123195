import { Bug } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Button } from '../../ui/Button.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import './breakpoints.css';

const DebugControls = lazy(() => import('./DebugControls.tsx'));

export function DebugMenu(): ReactNode {
  const breakpoints = useWorkspace((workspace) => workspace.breakpoints.length);
  const granularity = useRun((run) => run.granularity);
  // What changes how the transport behaves stays in sight while the menu is closed.
  const trigger = (
    <Button variant="quiet" icon={Bug}>
      Debug
      {granularity !== 'event' && <span className="debug-tag">by {granularity}</span>}
      {breakpoints > 0 && (
        <span className="debug-tag">
          {breakpoints}
          <span className="visually-hidden"> set</span>
        </span>
      )}
    </Button>
  );
  return (
    <Popover label="Debug" align="end" trigger={trigger}>
      <div className="debug-menu">
        <Boundary name="The debugger">
          <DebugControls />
        </Boundary>
      </div>
    </Popover>
  );
}
