import type { Move, Relation, Var } from '../../solver-worker/api.ts';
import { showNotice } from '../workspace/notices.ts';
import { setMoves, useWorkspace } from '../workspace/store.ts';
import { type LiveRun, liveRun } from './live-run.ts';
import { useRun } from './store.ts';
import { schedule, sleep } from './tasks.ts';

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
  const kept = useWorkspace.getState().moves.slice(0, frame.movesMade);
  const adopted = frame.path.map(({ event }): Move => {
    const variable = model.variables[event.variable].name;
    return { variable, relation: event.relation, value: event.value, adopted: true };
  });
  setMoves([...kept, ...adopted, { variable: model.variables[x].name, relation, value }]);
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
  const isSwept = isNew && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  schedule(async (interrupted) => {
    const run = liveRun();
    if (run === null) return;
    run.setMoves(moves);
    await run.travel({ kind: isSwept ? 'last-move' : 'settle' }, interrupted);
    if (isSwept) await sweep(run, interrupted);
    await run.lookAhead(interrupted);
  });
}

async function sweep(run: LiveRun, interrupted: AbortSignal): Promise<void> {
  const end = run.settledStep ?? run.step;
  const stride = Math.ceil((end - run.step) / SWEEP_FRAMES);
  while (run.step < end) {
    await sleep(SWEEP_INTERVAL, interrupted);
    // Cut short, it still ends at the fixpoint: what the user does next must not depend on timing.
    const step = interrupted.aborted ? end : Math.min(run.step + stride, end);
    await run.travel({ kind: 'jump', step }, interrupted);
  }
}
