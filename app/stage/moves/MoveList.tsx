import { GitFork, MousePointerClick, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { variableNamed } from '../../common/aliases.ts';
import type { Wording } from '../../narration/wording.ts';
import { undoMove } from '../../run/actions.ts';
import { useFrame, useRun } from '../../run/store.ts';
import { Button } from '../../ui/Button.tsx';
import './moves.css';

const MAX_SHOWN = 8;

/** The line's end holds the latest, so it is the start that is cut off. */
function Trail({
  label,
  items,
}: {
  readonly label: string;
  readonly items: readonly string[];
}): ReactNode {
  return (
    <span className="move-trail" title={`${label}: ${items.join(', ')}`}>
      <code dir="ltr">{items.slice(-MAX_SHOWN).join(', ')}</code>
    </span>
  );
}

const UNDO = (
  <Button size="small" icon={Undo2} aria-label="Undo move" onClick={() => undoMove()}>
    Undo
  </Button>
);

/** What led here: the user's moves, with a way back, and the search decisions in force. */
export function MoveList({ say }: { readonly say: Wording }): ReactNode {
  const moves = useRun((run) => run.moves);
  const written = moves.flatMap((move) => {
    const variable = variableNamed(say.model, move.variable);
    return variable === null ? [] : [say.restriction({ ...move, variable })];
  });
  const decisions = useFrame(
    useShallow(({ path }) => path.map(({ event }) => say.restriction(event))),
  );
  return (
    <div className="move-list" data-export="omit">
      <div className="sealed">
        {moves.length > 0 && (
          <>
            {UNDO}
            <Trail label="Your moves" items={written} />
          </>
        )}
        {decisions.length > 0 && (
          <>
            <GitFork aria-hidden />
            <Trail label="Search decisions" items={decisions} />
          </>
        )}
        {moves.length === 0 && decisions.length === 0 && (
          <>
            <MousePointerClick aria-hidden />
            <span>Click a value to remove or fix it.</span>
          </>
        )}
      </div>
    </div>
  );
}
