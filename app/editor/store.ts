import { create } from 'zustand';
import type { Span } from '../../solver-worker/diagnostic.ts';

interface EditorView {
  /** The chosen file; the first one stands in when there is none of that name. */
  readonly file: string | null;
  readonly showsFlatZinc: boolean;
  /** The latest place asked for; a new object each time, so that asking again shows it again. */
  readonly revealed: Span | null;
}

export const useEditorView = create<EditorView>(() => ({
  file: null,
  showsFlatZinc: false,
  revealed: null,
}));

export function showFile(file: string): void {
  useEditorView.setState({ file, showsFlatZinc: false });
}

/** Opens the span's file and selects the span. */
export function revealSpan(span: Span): void {
  useEditorView.setState({ file: span.file, showsFlatZinc: false, revealed: { ...span } });
}
