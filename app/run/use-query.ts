import { useEffect, useRef, useState } from 'react';
import { askSolver } from './actions.ts';
import type { Ask } from './controller.ts';
import { useRun } from './store.ts';

/** A move has every view ask again. They wait so many milliseconds, not to hold up its frame. */
const RUN_DELAY = 25;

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
