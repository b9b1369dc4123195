import {
  DEFAULT_SETTINGS,
  type Breakpoint,
  type Query,
  type RunPlace,
  type Run,
  type SourceFile,
} from '../../solver-worker/api.ts';

export interface WorkbenchCode {
  readonly code: string;
  /** It came in a link or a file, and must not run until the user agrees. */
  readonly needsConsent: boolean;
}

/**
 * The lesson or example that a document started from. `page` counts from 0. A lesson that is not
 * one of the course's comes whole, as YAML, in `source`.
 */
export type Origin =
  | {
      readonly kind: 'lesson';
      readonly id: string;
      readonly page: number;
      readonly source?: string;
    }
  | { readonly kind: 'example'; readonly id: string };

/**
 * Where a document opens: at a place, where its moves end, or at its `step` as this very engine
 * counts, which is never stored.
 */
export type Start = RunPlace | 'after-moves' | 'own-step';

/** The question that Explain has open, with the conflict on screen. */
export type Explained = Omit<Query, 'moves'>;

/** All that a link or a saved model restores. */
export interface ReifyDocument extends Run {
  readonly breakpoints: readonly Breakpoint[];
  readonly workbench: WorkbenchCode | null;
  /** The step to open at: how many steps have been taken, so 0 is before the first. */
  readonly step: number;
  /** If absent, `step` counts as it did in version 1. */
  readonly place?: Start;
  readonly origin: Origin | null;
  readonly explain?: Explained;
}

/** A document of which only the files need be given. */
export interface DocumentDraft extends Partial<Omit<ReifyDocument, 'settings'>> {
  readonly files: readonly SourceFile[];
  readonly settings?: Partial<ReifyDocument['settings']>;
}

export const MODEL_FILE = 'model.mzn';

export function completeDocument(draft: DocumentDraft): ReifyDocument {
  return {
    files: draft.files,
    settings: { ...DEFAULT_SETTINGS, ...draft.settings },
    moves: draft.moves ?? [],
    breakpoints: draft.breakpoints ?? [],
    workbench: draft.workbench ?? null,
    step: draft.step ?? 0,
    ...(draft.place !== undefined && { place: draft.place }),
    origin: draft.origin ?? null,
    ...(draft.explain !== undefined && { explain: draft.explain }),
  };
}

/** What links and saved work hold. A step number is kept only until its place is known. */
export function storedForm({ step, place, ...rest }: ReifyDocument): DocumentDraft {
  return place === undefined || place === 'own-step' ? { ...rest, step } : { ...rest, place };
}

/** Whether the two hold the same text, which is the part that cannot be clicked back together. */
export function sameWork(a: ReifyDocument, b: ReifyDocument): boolean {
  return (
    a.workbench?.code === b.workbench?.code &&
    a.files.length === b.files.length &&
    a.files.every(({ name, text }, i) => name === b.files[i].name && text === b.files[i].text)
  );
}
