import { subjectOf, type Span } from '../../../solver-worker/api.ts';
import { useRun, type RunState } from '../../run/store.ts';
import { monaco } from './monaco.ts';
import { nameOf, rangeOf } from './text-models.ts';

/** Null too while the text is no longer the one that the run's spans point into. */
function runningSpan({ model, frame, stale, compiling }: RunState): Span | null {
  const constraint = frame?.current ? subjectOf(frame.current.event).constraint : null;
  if (constraint === null || stale || compiling) return null;
  return model?.constraints[constraint]?.span ?? null;
}

/** Highlights the constraint that made the current step. Returns how to stop. */
export function highlightRunning(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const decorations = editor.createDecorationsCollection();
  const draw = (): void => {
    const span = runningSpan(useRun.getState());
    if (span === null || span.file !== nameOf(editor.getModel())) return decorations.clear();
    const range = rangeOf(span);
    const lines = {
      isWholeLine: true,
      className: 'editor-running-line',
      linesDecorationsClassName: 'editor-running-bar',
    };
    // Underlines on several lines would be noise: there the bar says enough.
    const exact =
      span.line === span.endLine ? [{ range, options: { className: 'editor-running' } }] : [];
    decorations.set([{ range, options: lines }, ...exact]);
    // The view is not pulled from under someone who is typing.
    if (editor.hasTextFocus()) return;
    editor.revealLineInCenterIfOutsideViewport(span.line, monaco.editor.ScrollType.Immediate);
  };
  draw();
  editor.onDidChangeModel(draw);
  return useRun.subscribe((now, before) => {
    if (runningSpan(now) !== runningSpan(before)) draw();
  });
}
