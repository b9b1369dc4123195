import type { Move } from '../../solver-worker/api.ts';
import { askSolver, openWith, sweepTo } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { openSideTab, showPane, TWO_PANES, useLayout } from '../ui/layout.ts';
import { openDocument, setLessonPage, setMoves, useWorkspace } from '../workspace/store.ts';
import { LESSONS } from './catalog.ts';
import type { Lesson } from './lesson-format.ts';
import { oracleOn } from './live-oracle.ts';
import { findAnchor } from './oracle.ts';
import { type PageRun, pageRun, sameMoves, sameRun, sameSetup } from './page-run.ts';

let stopWaiting = (): void => {};

/** Workbench code that the user has agreed to in this tab. It is not asked about at every page. */
const agreedCode = new Set<string>();

/**
 * Sets up a page's model, settings and moves, and walks to the step that it talks about.
 * A draft's page is shown by the editor, so its document names no lesson.
 */
export function openPage(lesson: Lesson, page: number, { isDraft = false } = {}): void {
  const run = pageRun(lesson, page);
  const now = useWorkspace.getState();
  if (now.workbench?.needsConsent === false) agreedCode.add(now.workbench.code);
  const { id, source } = lesson;
  const shown = now.origin?.kind === 'lesson' ? now.origin : null;
  const isOpen = isDraft ? shown === null : shown?.id === id && shown.source === source;
  if (isOpen && sameSetup(now, run)) {
    setLessonPage(page);
    if (!sameMoves(now.moves, run.moves)) setMoves(run.moves);
  } else {
    const { workbench } = run;
    openDocument({
      ...run,
      workbench: workbench && { ...workbench, needsConsent: !agreedCode.has(workbench.code) },
      origin: isDraft ? null : { kind: 'lesson', id, page, ...(source && { source }) },
    });
  }
  showMoment(lesson, page, isDraft);
}

/** Arranges the panes for a page whose document is open, and walks to its step. */
export function showMoment(lesson: Lesson, page: number, isDraft: boolean = false): void {
  const { at, show, act } = lesson.pages[page];
  const showsSearch = show === 'tree' || show === 'nogoods';
  if (showsSearch) {
    openSideTab(show);
  } else if (page === 0 && useLayout.getState().sideTab === useLayout.getState().searchView) {
    // The lesson before may have left it open, and it takes room from the stage.
    openSideTab('steps');
  }
  if (!(showsSearch || isDraft) || !matchMedia(TWO_PANES).matches) showPane('stage');

  const run = pageRun(lesson, page);
  whenRunning(run, async () => {
    const { model } = useRun.getState();
    if (model === null) return;
    if (typeof at === 'object' && 'place' in at) {
      openWith(run.settings, { kind: 'place', place: at.place });
    } else {
      const step = await askSolver((solver) =>
        findAnchor(at, oracleOn(solver, model, run.moves)).catch(() => null),
      );
      if (step !== null) sweepTo(step);
    }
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
function whenRunning(run: PageRun, act: () => void): void {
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
