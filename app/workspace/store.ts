import { create } from 'zustand';
import { type Breakpoint, learningOf, type Move, type Settings } from '../../solver-worker/api.ts';
import firstLook from '../examples/first-look.mzn?raw';
import {
  completeDocument,
  MODEL_FILE,
  type DocumentDraft,
  type Explained,
  type ReifyDocument,
  type Start,
} from './document.ts';

export interface Workspace extends ReifyDocument {
  /** Counts the documents opened, so that a listener can tell an opening from an edit. */
  readonly opened: number;
}

export const FIRST_DOCUMENT: ReifyDocument = completeDocument({
  files: [{ name: MODEL_FILE, text: firstLook }],
  origin: { kind: 'example', id: 'first-look' },
});

/** The open document. Change it through the functions below. */
export const useWorkspace = create<Workspace>(() => ({ ...FIRST_DOCUMENT, opened: 0 }));

export interface Opening {
  /** An edit of its workbench code is also made in the document that was open before. */
  readonly sharesCode?: boolean;
}

/** Opens a document in place of the present one, which Back and "My models" still lead to. */
export function openDocument(draft: DocumentDraft, opening: Opening = {}): void {
  opener(completeDocument(draft.step ? { place: 'own-step', ...draft } : draft), opening);
}

let opener: (document: ReifyDocument, opening: Opening) => void = showDocument;

/** Lets saving and the browser's history take part in every opening. */
export function routeOpenings(open: typeof opener): void {
  opener = open;
}

/** The last act of an opening. It saves nothing: use `openDocument`. */
export function showDocument(document: ReifyDocument): void {
  useWorkspace.setState(({ opened }) => ({
    place: undefined,
    explain: undefined,
    ...document,
    opened: opened + 1,
  }));
}

export function setFileText(name: string, text: string): void {
  useWorkspace.setState(({ files }) => ({
    files: files.map((file) => (file.name === name ? { name, text } : file)),
  }));
}

export function setSettings(change: Partial<Settings>): void {
  useWorkspace.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

/** Whether the stepper's search learns. */
export function useLearns(): boolean {
  return useWorkspace(({ settings }) => learningOf(settings) !== 'off');
}

export function setMoves(moves: readonly Move[]): void {
  useWorkspace.setState({ moves });
}

export function setExplained(explain: Explained | undefined): void {
  useWorkspace.setState({ explain });
}

export function setBreakpoints(breakpoints: readonly Breakpoint[]): void {
  useWorkspace.setState({ breakpoints });
}

export function sameBreakpoint(a: Breakpoint, b: Breakpoint): boolean {
  const fields = new Map(Object.entries(b));
  return Object.entries(a).every(([key, value]) => fields.get(key) === value);
}

export function toggleBreakpoint(breakpoint: Breakpoint): void {
  const { breakpoints } = useWorkspace.getState();
  const others = breakpoints.filter((other) => !sameBreakpoint(other, breakpoint));
  setBreakpoints(others.length < breakpoints.length ? others : [...breakpoints, breakpoint]);
}

/** Editing code from outside is not agreeing to run it. */
export function setWorkbenchCode(code: string | null): void {
  useWorkspace.setState(({ workbench }) => ({
    workbench: code === null ? null : { code, needsConsent: workbench?.needsConsent ?? false },
  }));
}

export function agreeToWorkbenchCode(): void {
  useWorkspace.setState(({ workbench }) => ({
    workbench: workbench && { ...workbench, needsConsent: false },
  }));
}

export function setLessonPage(page: number): void {
  useWorkspace.setState(({ origin }) => ({
    origin: origin?.kind === 'lesson' ? { ...origin, page } : origin,
  }));
}

let shownStep = (): number | null => null;

/** Lets the run say which step of the open document is on screen: null while none is. */
export function followShownStep(read: () => number | null): void {
  shownStep = read;
}

/** `sought`: the place that the document asked for has not been found yet. Null at step 0. */
export type ShownPlace = Start | 'sought' | null;

let shownPlace = (): ShownPlace => 'own-step';

/** Lets the run say which place that step is. */
export function followShownPlace(read: () => ShownPlace): void {
  shownPlace = read;
}

/** The open document, at the place on screen. */
export function currentDocument(): ReifyDocument {
  const workspace = useWorkspace.getState();
  const [step, place] = [shownStep(), shownPlace()];
  if (step === null || place === 'sought') return completeDocument(workspace);
  if (place === null) return completeDocument({ ...workspace, step: 0, place: undefined });
  return completeDocument({ ...workspace, step, place });
}
