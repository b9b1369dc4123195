import type { Move, Run } from '../../solver-worker/api.ts';
import { askSolver, sweepTo } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { openSideTab, showPane, TWO_PANES, useLayout } from '../ui/layout.ts';
import { openDocument, setLessonPage, setMoves, useWorkspace } from '../workspace/store.ts';
import { LESSONS } from './catalog.ts';
import type { Lesson } from './lesson-format.ts';
import { oracleOn } from './live-oracle.ts';
import { findAnchor } from './oracle.ts';
import { pageRun, sameMoves, sameRun, sameSetup } from './page-run.ts';

let stopWaiting = (): void => {};

/** Sets up a page's model, settings and moves, and walks to the step that it talks about. */
export function openPage(lesson: Lesson, page: number): void {
  const { at, show, act } = lesson.pages[page];
  const showsSearch = show === 'tree' || show === 'nogoods';
  if (showsSearch) {
    openSideTab(show);
  } else if (page === 0 && useLayout.getState().sideTab === useLayout.getState().searchView) {
    // The lesson before may have left it open, and it takes room from the stage.
    openSideTab('steps');
  }
  if (!showsSearch || !matchMedia(TWO_PANES).matches) showPane('stage');
  const run = pageRun(lesson, page);
  const now = useWorkspace.getState();
  const isOpen = now.origin?.kind === 'lesson' && now.origin.id === lesson.id;
  if (isOpen && sameSetup(now, run)) {
    setLessonPage(page);
    if (!sameMoves(now.moves, run.moves)) setMoves(run.moves);
  } else {
    openDocument({ ...run, origin: { kind: 'lesson', id: lesson.id, page } });
  }

  whenRunning(run, async () => {
    const { model } = useRun.getState();
    if (model === null) return;
    const step = await askSolver((solver) => findAnchor(at, oracleOn(solver, model, run.moves)));
    if (step !== null) sweepTo(step);
    revealOnStage(show === 'picture' ? 'picture' : act ? 'domains' : 'card');
  });
}

export function startCourse(): void {
  openPage(LESSONS[0], 0);
}

/** Scrolls a stage that is too small to show all its parts, once it is laid out. */
function revealOnStage(part: 'card' | 'domains' | 'picture'): void {
  requestAnimationFrame(() =>
    document.querySelector(`[data-stage-part='${part}']`)?.scrollIntoView({ block: 'nearest' }),
  );
}

/** Plays the moves of a prediction, so that the learner sees the answer come about. */
export function demonstrate(given: readonly Move[], moves: readonly Move[], end: number): void {
  if (moves.length > 0) setMoves([...given, ...moves]);
  else sweepTo(end);
}

/** Acts once that run is on screen, unless the user has gone elsewhere by then. */
function whenRunning(run: Run, act: () => void): void {
  stopWaiting();
  const attempt = (): void => {
    if (!useRun.getState().current) return;
    stopWaiting();
    const now = useWorkspace.getState();
    // Not at once: the store's other listeners have yet to hear of the new run.
    if (sameRun(now, run)) queueMicrotask(act);
  };
  stopWaiting = useRun.subscribe(attempt);
  attempt();
}
