import { openSideTab } from '../ui/layout.ts';
import { MODEL_FILE } from '../workspace/document.ts';
import { openDocument } from '../workspace/store.ts';

const FILES = import.meta.glob<string>('./exercises/*', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** Easiest first. Each is a skeleton with its statement on top, and a model that calls it. */
export const EXERCISES = [
  { id: 'not-equal', title: 'Not equal' },
  { id: 'abs', title: 'Absolute value' },
  { id: 'max', title: 'Maximum' },
  { id: 'sum', title: 'Sum' },
  { id: 'incremental-sum', title: 'Incremental sum' },
  { id: 'element', title: 'Element' },
  { id: 'table', title: 'Table' },
  { id: 'watched-clause', title: 'Watched clause' },
  { id: 'at-most', title: 'Reified at most k' },
] as const;

export function openExercise(id: string): void {
  openDocument({
    files: [{ name: MODEL_FILE, text: FILES[`./exercises/${id}.mzn`] }],
    workbench: { code: FILES[`./exercises/${id}.ts`], needsConsent: false },
  });
  openSideTab('workbench');
}
