import { ChevronLeft, ChevronsRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import type { Conflict } from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { nextConflict } from '../../run/actions.ts';
import type { Solver } from '../../run/connection.ts';
import { useFrame, useRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { ExportMenu } from '../../ui/export/ExportMenu.tsx';
import { useRoom } from '../../ui/scale.ts';
import { Analysis } from './analysis.ts';
import { ImplicationGraph } from './ImplicationGraph.tsx';
import { accountOfTurn } from './words.ts';
import './conflict.css';

const TURNS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** Covers the stage at a step that learns a nogood. */
export default function ConflictView({ say }: { readonly say: Wording }): ReactNode {
  const step = useFrame((frame) => frame.step);
  const conflict = useQuery(useCallback((solver: Solver) => solver.conflict(step), [step]));
  return (
    <section className="conflict" aria-label="Conflict" aria-busy={conflict?.step !== step}>
      {conflict !== null && <Walk conflict={conflict} say={say} />}
    </section>
  );
}

function Walk({
  conflict,
  say,
}: {
  readonly conflict: Conflict;
  readonly say: Wording;
}): ReactNode {
  const analysis = useMemo(() => new Analysis(conflict), [conflict]);
  const { lastTurn } = analysis;
  const playing = useRun((run) => run.playing);
  const [chosen, setChosen] = useState({ conflict, turn: 0 });
  const turn = playing ? lastTurn : chosen.conflict === conflict ? chosen.turn : 0;
  const turnTo = (wanted: number): void =>
    setChosen({ conflict, turn: Math.min(Math.max(wanted, 0), lastTurn) });
  const graph = useRef<HTMLDivElement>(null);
  const room = useRoom(graph);
  const { headline, detail } = accountOfTurn(analysis, turn, say);
  const isOver = turn === lastTurn;

  // Past either end, the arrow keys step through the run again.
  const onKeyDown = (press: KeyboardEvent): void => {
    const wanted = turn + (TURNS[press.key] ?? NaN);
    if (!(wanted >= 0 && wanted <= lastTurn)) return;
    press.preventDefault();
    turnTo(wanted);
  };

  return (
    <>
      <div className="view-head" onKeyDown={onKeyDown}>
        <h2>Conflict {count(conflict.learnt.number)}</h2>
        <input
          type="range"
          aria-label="Turn of the analysis"
          aria-valuetext={`${turn} of ${lastTurn}`}
          max={lastTurn}
          value={turn}
          onChange={({ target }) => turnTo(target.valueAsNumber)}
        />
        <IconButton
          icon={ChevronLeft}
          size="small"
          label="Previous resolution"
          aria-disabled={turn === 0}
          onClick={() => turnTo(turn - 1)}
        />
        <Button
          size="small"
          className="conflict-next"
          variant={isOver ? 'outline' : 'primary'}
          onClick={isOver ? nextConflict : () => turnTo(turn + 1)}
        >
          {isOver ? 'Next conflict' : turn === lastTurn - 1 ? 'Learn' : 'Resolve'}
        </Button>
        <IconButton
          icon={ChevronsRight}
          size="small"
          label="Skip to the nogood"
          aria-disabled={isOver}
          onClick={() => turnTo(lastTurn)}
        />
        <ExportMenu name="implication-graph" target={graph} />
      </div>
      <div ref={graph} className="conflict-graph" role="group" aria-label="Implication graph">
        {room.width > 0 && (
          <ImplicationGraph
            key={conflict.step}
            analysis={analysis}
            turn={turn}
            say={say}
            room={room}
          />
        )}
      </div>
      <p
        className="conflict-account"
        role="status"
        aria-label="Analysis"
        data-over={isOver}
        tabIndex={0}
      >
        <strong>{headline}</strong> <span>{detail}</span>
      </p>
    </>
  );
}
