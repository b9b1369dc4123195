import { useCallback, useEffect, useRef } from 'react';
import type { Run } from '../../solver-worker/api.ts';
import { type RunState, useRun } from '../run/store.ts';
import { setLessonPage, useWorkspace } from '../workspace/store.ts';
import type { Lesson } from './lesson-format.ts';
import { useOracle } from './live-oracle.ts';
import { findAnchor, type Oracle } from './oracle.ts';
import { pageRun, sameRun } from './page-run.ts';

/** Turns to the next note when the learner steps onto the step that it talks about. */
export function usePageTurning(lesson: Lesson, page: number, run: Run): void {
  const findTurn = useCallback(
    async (oracle: Oracle) => {
      const [here, next] = lesson.pages.slice(page);
      if (!next || here.act || here.predict || !sameRun(run, pageRun(lesson, page + 1)))
        return null;
      const step = await findAnchor(next.at, oracle);
      return step > (await findAnchor(here.at, oracle)) ? { page, step } : null;
    },
    [lesson, page, run],
  );
  const turn = useOracle(run.moves, findTurn);

  // The learner may be past the turn before it is known, so the way there is remembered.
  const earliest = useRef(0);
  useEffect(() => {
    earliest.current = stepOf(useRun.getState());
    return useRun.subscribe((now, before) => {
      if (now.runId !== before.runId || stepOf(now) < earliest.current)
        earliest.current = stepOf(now);
    });
  }, [run]);

  useEffect(() => {
    if (turn?.page !== page) return;
    const turnIfPassed = (now: RunState): void => {
      const hasPassed = earliest.current < turn.step && turn.step <= stepOf(now);
      if (hasPassed && now.current && sameRun(useWorkspace.getState(), run))
        setLessonPage(page + 1);
    };
    turnIfPassed(useRun.getState());
    return useRun.subscribe(turnIfPassed);
  }, [turn, page, run]);
}

function stepOf({ frame }: RunState): number {
  return frame?.step ?? 0;
}
