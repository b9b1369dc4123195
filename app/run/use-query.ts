import { useEffect, useRef, useState } from 'react';
import type { Solver } from './connection.ts';
import { liveRun } from './live-run.ts';
import { useRun } from './store.ts';
import { reportFailure } from './tasks.ts';

/** A move has every view ask again. They wait so many milliseconds, not to hold up its frame. */
const RUN_DELAY = 25;

export type Ask<T> = (solver: Solver) => Promise<T>;

/** Puts a question to the worker about the run on screen. Null if that run is being replaced. */
export async function askSolver<T>(ask: Ask<T>): Promise<T | null> {
  const run = liveRun();
  if (run === null || !run.isOnScreen) return null;
  const { request } = run;
  try {
    const answer = await run.connection.call(ask);
    return liveRun()?.request === request ? answer : null;
  } catch (error) {
    if (liveRun()?.request === request) reportFailure(error);
    return null;
  }
}

/**
 * The latest answer about the run on screen, asked for again whenever `ask` changes, so memoize it.
 * Only one question is out at a time: those that come meanwhile give way to the last.
 */
export function useQuery<T>(ask: Ask<T> | null): T | null {
  const runId = useRun((state) => state.runId);
  const model = useRun((state) => state.model);
  const [latest, setLatest] = useState<{ answer: T; model: typeof model } | null>(null);
  const previous = useRef(Promise.resolve());
  const askedOf = useRef(runId);

  useEffect(() => {
    if (ask === null) return;
    let isWanted = true;
    previous.current = previous.current.then(async () => {
      if (askedOf.current !== runId) await new Promise((wake) => setTimeout(wake, RUN_DELAY));
      askedOf.current = runId;
      if (!isWanted || useRun.getState().runId !== runId) return;
      const answer = await askSolver(ask);
      if (answer !== null) setLatest({ answer, model });
    });
    return () => {
      isWanted = false;
    };
  }, [ask, runId, model]);

  // An answer about another model would name variables that this one does not have.
  return ask !== null && latest?.model === model ? latest.answer : null;
}
