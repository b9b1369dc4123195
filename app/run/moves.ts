import type { Move, Relation, Var } from '../../solver-worker/api.ts';
import { showNotice } from '../ui/notices.tsx';
import { setMoves, useWorkspace } from '../workspace/store.ts';
import { type LiveRun, liveRun } from './live-run.ts';
import { useRun } from './store.ts';
import { schedule, sleep } from './tasks.ts';
import { askSolver } from './use-query.ts';

/** A move's propagation is shown in at most so many frames, so many milliseconds apart. */
const SWEEP_FRAMES = 8;
const SWEEP_INTERVAL = 60;

/** Keeps the moves and search decisions that led to this step, and drops the later moves. */
export function makeMove(x: Var, relation: Relation, value: number): void {
  const { model, frame } = useRun.getState();
  if (model === null || frame === null) return;
  if (frame.failed) {
    const text = 'This branch has already failed. Step back to before the failure to make a move.';
    return showNotice({ topic: 'navigation', tone: 'info', text });
  }
  const { moves } = useWorkspace.getState();
  const move = { variable: model.variables[x].name, relation, value };
  // The last move may not have reached the screen yet.
  if (moves !== liveRun()?.request.moves || !liveRun()?.isOnScreen)
    return setMoves([...moves, move]);
  const kept = moves.slice(0, frame.movesMade);
  if (frame.path.length === 0) return setMoves([...kept, move]);
  void askSolver((solver) => solver.adoptDecisions(frame.step)).then((adopted) => {
    if (adopted !== null) setMoves([...kept, ...adopted, move]);
  });
}

/** Takes back the last move, with the search decisions that it adopted. */
export function undoMove(): void {
  const { moves } = useWorkspace.getState();
  if (moves.length === 0) return;
  setMoves(moves.slice(0, moves.slice(0, -1).findLastIndex(({ adopted }) => !adopted) + 1));
}

/** Runs the same program under other moves. A new move is shown with what follows from it. */
export function replayMoves(moves: readonly Move[], before: readonly Move[]): void {
  const isNew = moves.length > 0 && !before.includes(moves[moves.length - 1]);
  const isSwept = isNew && !prefersStill();
  schedule(async (interrupted) => {
    const run = liveRun();
    if (run === null) return;
    run.setMoves(moves);
    await run.travel({ kind: isSwept ? 'last-move' : 'settle' }, interrupted);
    if (isSwept) await sweep(run, run.settledStep ?? run.step, interrupted);
    await run.lookAhead(interrupted);
    await run.prepareNextMove(interrupted);
  });
}

/** Walks forward to that step, quickly enough to seem immediate and slowly enough to show causes. */
export async function sweep(run: LiveRun, end: number, interrupted: AbortSignal): Promise<void> {
  if (end <= run.step || prefersStill()) {
    await run.travel({ kind: 'jump', step: end }, interrupted);
    return;
  }
  const stride = Math.ceil((end - run.step) / SWEEP_FRAMES);
  while (run.step < end) {
    await sleep(SWEEP_INTERVAL, interrupted);
    // Cut short, it still ends there: what the user does next must not depend on timing.
    const step = interrupted.aborted ? end : Math.min(run.step + stride, end);
    const { outcome } = await run.travel({ kind: 'jump', step }, interrupted);
    if (outcome === 'edge' || run.step < step) return;
  }
}

function prefersStill(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
