import { DEFAULT_SETTINGS, type Run, type SourceFile } from '../../solver-worker/run.ts';

export type Breakpoint =
  | { readonly kind: 'line'; readonly file: string; readonly line: number }
  | { readonly kind: 'variable'; readonly variable: string }
  | { readonly kind: 'value'; readonly variable: string; readonly value: number }
  | { readonly kind: 'verdict' | 'watch' | 'failure' | 'solution' };

export interface WorkbenchCode {
  readonly code: string;
  /** It came in a link or a file, and must not run until the user agrees. */
  readonly needsConsent: boolean;
}

/** The lesson or example that a document started from. `page` counts from 0. */
export type Origin =
  | { readonly kind: 'lesson'; readonly id: string; readonly page: number }
  | { readonly kind: 'example'; readonly id: string };

/** All that a link or a saved model restores. The first model file is the one that runs. */
export interface ReifyDocument extends Run {
  readonly breakpoints: readonly Breakpoint[];
  readonly workbench: WorkbenchCode | null;
  /** The step to open at: how many steps have been taken, so 0 is before the first. */
  readonly step: number;
  readonly origin: Origin | null;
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
    origin: draft.origin ?? null,
  };
}
