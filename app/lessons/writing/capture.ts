/** Makes pages from the moment on stage. */
import * as v from 'valibot';
import type { Move } from '../../../solver-worker/api.ts';
import { askSolver, liveRun } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';
import { useLayout } from '../../ui/layout.ts';
import { showNotice } from '../../ui/notices.tsx';
import { runPlace } from '../../workspace/restore.ts';
import { useWorkspace } from '../../workspace/store.ts';
import type { Anchor, Page } from '../lesson-format.ts';
import { oracleOn } from '../live-oracle.ts';
import { writeMove } from '../move-text.ts';
import type { Oracle } from '../oracle.ts';
import { placePage, type Setup } from './edit-pages.ts';
import { kindOf, type PageKind } from './kinds.ts';
import { questionOf } from './questions.ts';
import { changeLesson, showPage, useDraft } from './store.ts';
import { suggestPrediction } from './suggestions.ts';

interface Moment {
  readonly moves: readonly Move[];
  readonly at: Anchor;
  /** The moves whose propagation is still to come; null at a fixpoint. */
  readonly pending: readonly Move[] | null;
}

/** Puts a question to the run on stage, under other moves. What goes wrong goes to a notice. */
export async function askStage<T>(
  given: readonly Move[],
  question: (oracle: Oracle) => Promise<T>,
): Promise<T | null> {
  const { model } = useRun.getState();
  if (model === null) return null;
  return askSolver((solver) =>
    question(oracleOn(solver, model, given)).catch(({ message }: Error) => {
      showNotice({ topic: 'lesson', tone: 'error', text: message });
      return null;
    }),
  );
}

/**
 * A note is about the very step. Moves are made at a fixpoint, so a prediction or a task starts from
 * the latest one, with the search's decisions as its first moves.
 */
async function momentOnStage(kind: PageKind): Promise<Moment | null> {
  const { frame, place, moves, current } = useRun.getState();
  if (frame === null || !current || typeof place === 'string') return null;
  const { step, path, movesMade, failed } = frame;
  const isSettled = step === liveRun()?.settledStep;
  const at: Anchor =
    place === null ? 'start' : isSettled ? 'settled' : { place: v.parse(runPlace, place) };
  if (kind === 'note') return { moves, at, pending: null };

  const decisions = path.length > 0 ? await askSolver((solver) => solver.adoptDecisions(step)) : [];
  if (decisions === null) return null;
  const made = [...moves.slice(0, movesMade), ...decisions];
  const type = frame.current?.event.type ?? '';
  if (!failed && (isSettled || ['fixpoint', 'backtrack', 'done'].includes(type)))
    return { moves: made, at: 'settled', pending: null };
  if (made.length > 0) return { moves: made.slice(0, -1), at: 'settled', pending: made.slice(-1) };
  return { moves: [], at: kind === 'task' ? 'settled' : at, pending: [] };
}

/** @param build Completes a page, given the fields that say where it is. */
async function placeOnStage(
  kind: PageKind,
  build: (where: Pick<Page, 'moves' | 'at'>, moment: Moment) => Promise<Page | null>,
): Promise<[Page, Setup] | null> {
  const setup = useWorkspace.getState();
  const { model } = useRun.getState();
  const moment = await momentOnStage(kind);
  if (model === null || moment === null) return null;
  const moves = moment.moves.map((move) => writeMove(move, model));
  const page = await build({ moves, at: moment.at }, moment);
  return page && [page, setup];
}

/** Adds a page after the one being edited. It says whether the stage was ready for that. */
export async function addPage(kind: PageKind): Promise<boolean> {
  const { model } = useRun.getState();
  const { sideTab, pane } = useLayout.getState();
  const show =
    pane === 'side' && (sideTab === 'tree' || sideTab === 'nogoods') ? sideTab : undefined;
  const placed = await placeOnStage(kind, async (where, { moves, pending }) => {
    const note = { ...where, show, text: '' };
    if (kind === 'note') return note;
    if (kind === 'task') return { ...note, act: { by: 'fixing', moves: 1, goal: [] } };
    const predict = await askStage(moves, (oracle) => suggestPrediction(pending, oracle));
    return predict && model && { ...note, predict, text: questionOf({ ...note, predict }, model) };
  });
  if (placed === null) return false;
  const { lesson, page } = useDraft.getState();
  const index = Math.min(page + 1, lesson.pages.length);
  changeLesson(placePage(lesson, index, 0, ...placed), index);
  showPage(useDraft.getState().page);
  return true;
}

/** Moves the page being edited to the model, settings and moment on stage. */
export async function movePageToStage(): Promise<void> {
  const edited = (): Page => useDraft.getState().lesson.pages[useDraft.getState().page];
  const placed = await placeOnStage(kindOf(edited()), async (where) => ({ ...edited(), ...where }));
  if (placed === null) return;
  const { lesson, page } = useDraft.getState();
  changeLesson(placePage(lesson, page, 1, ...placed), page, `Page ${page + 1} has another moment.`);
  showPage(page);
}
