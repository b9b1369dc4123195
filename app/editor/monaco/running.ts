import { subjectOf, type Span } from '../../../solver-worker/api.ts';
import { type RunState, usePaintedRun } from '../../run/store.ts';
import { monaco } from '../../ui/monaco/monaco.ts';
import { nameOf, rangeOf } from './text-models.ts';

/** Null too while the text is no longer the one that the run's spans point into. */
function runningSpan({ model, frame, stale, compiling }: RunState): Span | null {
  const constraint = frame?.current ? subjectOf(frame.current.event).constraint : null;
  if (constraint === null || stale || compiling) return null;
  return model?.constraints[constraint]?.span ?? null;
}

function decorationsOf(span: Span): monaco.editor.IModelDeltaDecoration[] {
  const range = rangeOf(span);
  const lines = {
    isWholeLine: true,
    className: 'editor-running-line',
    linesDecorationsClassName: 'editor-running-bar',
  };
  const exact = { className: 'editor-running' };
  // Underlines on several lines would be noise: there the bar says enough.
  return (span.line === span.endLine ? [lines, exact] : [lines]).map((options) => ({
    range,
    options,
  }));
}

/** Highlights the constraint that made the current step. Returns how to stop. */
export function highlightRunning(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const highlight = editor.createDecorationsCollection();

  function draw(): void {
    const span = runningSpan(usePaintedRun.getState());
    const isHere = span !== null && span.file === nameOf(editor.getModel());
    highlight.set(isHere ? decorationsOf(span) : []);
    // The view is not pulled from under someone who is typing.
    if (!isHere || editor.hasTextFocus()) return;
    editor.revealRangeInCenterIfOutsideViewport(rangeOf(span), monaco.editor.ScrollType.Immediate);
  }

  draw();
  editor.onDidChangeModel(draw);
  return usePaintedRun.subscribe((now, before) => {
    // The constraints of one `forall` have equal spans, in objects of their own.
    if (JSON.stringify(runningSpan(now)) !== JSON.stringify(runningSpan(before))) draw();
  });
}
