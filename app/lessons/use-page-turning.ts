import { useCallback, useEffect, useRef } from 'react';
import { type RunState, useRun } from '../run/store.ts';
import { setLessonPage, useWorkspace } from '../workspace/store.ts';
import type { Lesson, Page } from './lesson-format.ts';
import { useOracle } from './live-oracle.ts';
import { findAnchor, type Oracle } from './oracle.ts';
import { type PageRun, pageRun, sameRun } from './page-run.ts';

/** In nodes. Nobody steps further by hand, and looking there would hold up the stage. */
const FAR = 200;

function isFar({ at }: Page): boolean {
  return typeof at === 'object' && 'place' in at && at.place.node > FAR;
}

/** Turns to the next note when the learner steps onto the step that it talks about. */
export function usePageTurning(lesson: Lesson, page: number, run: PageRun): void {
  const findTurn = useCallback(
    async (oracle: Oracle) => {
      const [here, next] = lesson.pages.slice(page);
      if (!next || here.act || here.predict || !sameRun(run, pageRun(lesson, page + 1)))
        return null;
      if (isFar(here) || isFar(next)) return null;
      const [from, step] = [await findAnchor(here.at, oracle), await findAnchor(next.at, oracle)];
      return from !== null && step !== null && step > from ? { page, step } : null;
    },
    [lesson, page, run],
  );
  const { answer: turn } = useOracle(run.moves, findTurn);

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
