import { create } from 'zustand';
import { CODE_FILE, type SourceFile, type Span } from '../../solver-worker/api.ts';
import { openSideTab, showPane } from '../ui/layout.ts';
import { useWorkspace } from './store.ts';

interface EditorView {
  /** The chosen file; the first one stands in when there is none of that name. */
  readonly file: string | null;
  readonly showsFlatZinc: boolean;
  /** A place that the editor has yet to select. */
  readonly revealed: Span | null;
}

const FIRST_FILE: EditorView = { file: null, showsFlatZinc: false, revealed: null };

export const useEditorView = create<EditorView>(() => FIRST_FILE);

useWorkspace.subscribe((now, before) => {
  if (now.opened !== before.opened) useEditorView.setState(FIRST_FILE);
});

export function chosenFile(files: readonly SourceFile[], name: string | null): SourceFile {
  return files.find((file) => file.name === name) ?? files[0];
}

export function showFile(file: string): void {
  useEditorView.setState({ file, showsFlatZinc: false });
}

/** Opens the span's file and selects the span. */
export function revealSpan(span: Span): void {
  if (span.file === CODE_FILE) return openSideTab('workbench');
  if (!useWorkspace.getState().files.some(({ name }) => name === span.file)) return;
  showPane('model');
  useEditorView.setState({ file: span.file, showsFlatZinc: false, revealed: span });
}
