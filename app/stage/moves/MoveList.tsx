import { GitFork, MousePointerClick, Undo2 } from 'lucide-react';
import { memo, type ReactNode, useMemo } from 'react';
import type { PathDecision } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import { undoMove } from '../../run/actions.ts';
import { Button } from '../../ui/Button.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import './moves.css';

const MAX_SHOWN = 12;

interface MoveListProps {
  readonly say: Wording;
  readonly path: readonly PathDecision[];
}

/** The line's end holds the latest, so it is the start that is cut off. */
function Trail({
  label,
  items,
}: {
  readonly label: string;
  readonly items: readonly string[];
}): ReactNode {
  const text = items.join(', ');
  return (
    <span className="move-trail" title={`${label}: ${text}`}>
      <code dir="ltr">{text}</code>
    </span>
  );
}

/** What led here: the user's moves, with a way back, and the search decisions in force. */
export const MoveList = memo(function MoveList({ say, path }: MoveListProps): ReactNode {
  const moves = useWorkspace((workspace) => workspace.moves);
  const written = useMemo(
    () =>
      moves.flatMap((move) => {
        const variable = say.model.variables.findIndex(({ name }) => name === move.variable);
        return variable < 0 ? [] : [say.restriction({ ...move, variable })];
      }),
    [moves, say],
  );
  return (
    <div className="move-list" data-export="omit">
      {moves.length > 0 && (
        <>
          <Button size="small" icon={Undo2} aria-label="Undo move" onClick={() => undoMove()}>
            Undo
          </Button>
          <Trail label="Your moves" items={written} />
        </>
      )}
      {path.length > 0 && (
        <>
          <GitFork aria-hidden />
          <Trail
            label="Search decisions"
            items={path.slice(-MAX_SHOWN).map(({ event }) => say.restriction(event))}
          />
        </>
      )}
      {moves.length === 0 && path.length === 0 && (
        <>
          <MousePointerClick aria-hidden />
          <span>Click a value to remove or fix it.</span>
        </>
      )}
    </div>
  );
});
