import { FastForward, Square } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { COMMANDS, keyName } from '../common/commands.ts';
import { startSolve, stopSolve, useSolving } from '../common/solving.ts';
import { Button } from '../ui/Button.tsx';
import { Tooltip } from '../ui/Tooltip.tsx';

/** It turns into Stop, which is so in reach whatever the panes show. */
export function SolveButton(): ReactNode {
  const isRunning = useSolving((solving) => solving.isRunning);
  const press = ({ detail: clicks }: MouseEvent): void => {
    // The second click of a double click would undo the first.
    if (clicks > 1) return;
    if (isRunning) stopSolve();
    else startSolve();
  };
  return (
    <Tooltip
      content={isRunning ? 'Stop, and keep what was found' : COMMANDS.solve.label}
      shortcut={keyName((isRunning ? COMMANDS.stop : COMMANDS.solve).keys[0])}
    >
      <Button className="solve-button" icon={isRunning ? Square : FastForward} onClick={press}>
        {isRunning ? 'Stop' : 'Solve'}
      </Button>
    </Tooltip>
  );
}
