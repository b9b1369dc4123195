import { MousePointerClick, Undo2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { count, type Wording } from '../../narration/wording.ts';
import { undoMove } from '../../run/actions.ts';
import { Button } from '../../ui/Button.tsx';
import { useWorkspace } from '../../workspace/store.ts';

/** The user's moves with a way back or, before the first, how to make one. */
export function MoveList({ say }: { readonly say: Wording }): ReactNode {
  const moves = useWorkspace((workspace) => workspace.moves);
  const written = useMemo(
    () =>
      moves.flatMap((move) => {
        const variable = say.model.variables.findIndex(({ name }) => name === move.variable);
        return move.adopted || variable < 0 ? [] : [say.restriction({ ...move, variable })];
      }),
    [moves, say],
  );
  return (
    <div className="move-list" data-export="omit">
      {moves.length === 0 ? (
        <>
          <MousePointerClick aria-hidden />
          <span>Click a value to remove or fix it.</span>
        </>
      ) : (
        <>
          <Button size="small" icon={Undo2} aria-label="Undo move" onClick={() => undoMove()}>
            Undo
          </Button>
          <code title={`${count(written.length, 'move')}: ${written.join(', ')}`}>
            {written.toReversed().join(', ')}
          </code>
        </>
      )}
    </div>
  );
}
