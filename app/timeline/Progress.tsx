import { LoaderCircle, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../narration/wording.ts';
import { stop } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';

/** Work under way, with the way to end it. It fades in late, so that quick work causes no flicker. */
export function Progress(): ReactNode {
  const compiling = useRun((run) => run.compiling);
  const trace = useRun((run) => (run.running ? run.trace : null));
  if (!compiling && trace === null) return null;
  return (
    <div className="progress">
      <LoaderCircle aria-hidden />
      <span role="progressbar" aria-label={trace === null ? 'Compiling' : 'Running'}>
        {trace === null
          ? 'Compiling…'
          : `${count(trace.length, 'step')}, ${count(trace.nodes, 'node')}, ${count(trace.solutions, 'solution')}`}
      </span>
      <Button icon={Square} onClick={() => stop()}>
        Stop
      </Button>
    </div>
  );
}
