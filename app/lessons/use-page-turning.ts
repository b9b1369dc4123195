import { useCallback, useEffect } from 'react';
import type { Run } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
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

  useEffect(() => {
    if (turn?.page !== page) return;
    return useRun.subscribe((now, before) => {
      const crossed = (before.frame?.step ?? 0) < turn.step && turn.step <= (now.frame?.step ?? 0);
      const isSameTrace = now.runId === before.runId && sameRun(useWorkspace.getState(), run);
      if (crossed && isSameTrace) setLessonPage(page + 1);
    });
  }, [turn, page, run]);
}
