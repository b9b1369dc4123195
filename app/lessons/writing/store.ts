/** The draft that this tab is writing. Every change is saved at once. */
import * as v from 'valibot';
import { create } from 'zustand';
import { useWriting, writingShelf } from '../../common/writing.ts';
import { download } from '../../ui/download.ts';
import { showPane, TWO_PANES, useLayout } from '../../ui/layout.ts';
import { dismissNotice, showNotice } from '../../ui/notices.tsx';
import { parseJson } from '../../workspace/restore.ts';
import { newKey, Shelf, type StorageFault } from '../../workspace/saving/shelf.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { writeLesson } from '../lesson-file.ts';
import { LESSON_VERSION, LessonFile, type Page } from '../lesson-format.ts';
import { openPage } from '../navigation.ts';
import { Drafts } from './drafts.ts';
import { withOwnModels } from './edit-pages.ts';

export interface Writing {
  readonly id: string;
  readonly lesson: LessonFile;
  /** The page that is being edited. */
  readonly page: number;
  /** The workspace's `opened` when that page went on stage, to tell an edit from another model. */
  readonly shownAt: number;
  /** What the last change did, if it took something away, and the draft before it. */
  readonly undo: (Pick<Writing, 'lesson' | 'page'> & { readonly what: string }) | null;
  readonly storageFault: StorageFault | null;
  /** Counts the times that a page was put on stage. */
  readonly showings: number;
  /** Whether “My lessons” is open. */
  readonly isListing: boolean;
}

const BLANK: LessonFile = { version: LESSON_VERSION, title: '', summary: '', pages: [] };
const Resumed = v.object({
  version: v.literal(1),
  id: v.string(),
  page: v.pipe(v.number(), v.integer(), v.minValue(0)),
});

export const drafts = new Drafts(new Shelf(() => localStorage, 'reify.draft.'));

function opened(id: string, lesson: LessonFile, page: number): Writing {
  const shownAt = useWorkspace.getState().opened;
  const last = Math.max(lesson.pages.length - 1, 0);
  const rest = { undo: null, storageFault: null, showings: 0, isListing: false };
  return { id, lesson, page: Math.min(page, last), shownAt, ...rest };
}

export function blankDraft(): Pick<Writing, 'id' | 'lesson' | 'page' | 'undo'> {
  return { id: newKey(), lesson: BLANK, page: 0, undo: null };
}

/** What this tab was writing before a reload. */
export const useDraft = create<Writing>(() => {
  const { success, output } = v.safeParse(
    Resumed,
    parseJson(useWriting.getState() ? writingShelf.read('') : null),
  );
  const draft = success ? drafts.read(output.id) : null;
  return success && draft
    ? opened(draft.id, draft.lesson, output.page)
    : opened(newKey(), BLANK, 0);
});

useDraft.subscribe(({ id, page }) => {
  if (useWriting.getState()) writingShelf.write('', JSON.stringify({ version: 1, id, page }));
});

/** Puts a page on stage, to be edited. */
export function showPage(page: number): void {
  const { id, lesson, showings } = useDraft.getState();
  if (lesson.pages.length > 0) openPage({ ...lesson, id }, page, { isDraft: true });
  useDraft.setState({ page, shownAt: useWorkspace.getState().opened, showings: showings + 1 });
}

export function editDraft(id: string, lesson: LessonFile, page: number = 0): void {
  useWriting.setState(true, true);
  // A lesson leaves the stage alone on screen, and its author needs the model beside it.
  if (useLayout.getState().pane === 'stage' && matchMedia(TWO_PANES).matches) showPane('model');
  useDraft.setState(opened(id, lesson, page));
  showPage(useDraft.getState().page);
}

export function startDraft(): void {
  editDraft(newKey(), BLANK);
}

export function listDrafts(): void {
  useWriting.setState(true, true);
  useDraft.setState({ isListing: true });
}

/** A lesson from a file, a link or the course becomes a draft, and replaces none. */
export function adoptLesson(
  { version, title, summary, pages, models }: LessonFile,
  page: number = 0,
): void {
  const lesson = { version, title, summary, pages, models };
  const id = drafts.idFor(lesson);
  editDraft(id, lesson, page);
  useDraft.setState({ storageFault: drafts.write({ id, savedAt: Date.now(), lesson }) });
}

export function closeWriter(): void {
  useWriting.setState(false, true);
  writingShelf.remove('');
  // The focus would otherwise go with the editor.
  document.querySelector<HTMLElement>('[data-lessons-menu]')?.focus();
}

/** Shows the lesson as a learner gets it. */
export function preview(page: number): void {
  const { id, lesson } = useDraft.getState();
  closeWriter();
  openPage({ ...lesson, id, source: writeLesson(withOwnModels(lesson)) }, page);
}

/** @param loss Says what the change takes away, which can then be undone. */
export function changeLesson(lesson: LessonFile, page?: number, loss?: string): void {
  const before = useDraft.getState();
  // A draft that the schema refuses could never be opened again.
  const { issues } = v.safeParse(LessonFile, lesson);
  if (issues !== undefined) {
    const text = `A lesson cannot hold that. ${issues[0].message}`;
    return showNotice({ topic: 'lesson', tone: 'error', text });
  }
  dismissNotice('lesson');
  const id = drafts.idToChange(before.id, before.lesson);
  useDraft.setState({
    id,
    lesson,
    page: page ?? before.page,
    undo: loss === undefined ? null : { what: loss, lesson: before.lesson, page: before.page },
    storageFault: drafts.write({ id, savedAt: Date.now(), lesson }),
  });
}

export function changePage(change: Partial<Page>, loss?: string): void {
  const { lesson, page } = useDraft.getState();
  const pages = lesson.pages.map((other, i) => (i === page ? { ...other, ...change } : other));
  changeLesson({ ...lesson, pages }, page, loss);
}

export function undoChange(): void {
  const { undo } = useDraft.getState();
  if (undo === null) return;
  changeLesson(undo.lesson, undo.page);
  showPage(undo.page);
}

export function downloadLesson(): void {
  const { lesson } = useDraft.getState();
  const words = lesson.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['lesson'];
  const name = `${words.join('-').slice(0, 80)}.yaml`;
  download(name, new Blob([writeLesson(lesson)], { type: 'application/yaml' }));
}
