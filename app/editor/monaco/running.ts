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

/** As many as editor.css has rules for. */
const SLOTS = 8;

function decorationsOf(span: Span, slot: number): monaco.editor.IModelDeltaDecoration[] {
  const range = rangeOf(span);
  const lines = {
    isWholeLine: true,
    className: `editor-running-line running-${slot}`,
    linesDecorationsClassName: `editor-running-bar running-${slot}`,
  };
  const exact = { className: `editor-running running-${slot}` };
  // Underlines on several lines would be noise: there the bar says enough.
  return (span.line === span.endLine ? [lines, exact] : [lines]).map((options) => ({
    range,
    options,
  }));
}

/**
 * Highlights the constraint that made the current step. Returns how to stop. Monaco draws all its
 * overlays again when one changes, so the latest few stay in place and a style shows one of them.
 */
export function highlightRunning(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const slots = Array.from({ length: SLOTS }, () => editor.createDecorationsCollection());
  /** The slot of each decorated span, the one longest unused first. */
  const used = new Map<string, number>();

  function slotOf(span: Span): number {
    const key = JSON.stringify(span);
    let slot = used.get(key);
    if (slot === undefined) {
      const [oldest] = used;
      slot = used.size < SLOTS ? used.size : oldest[1];
      if (used.size === SLOTS) used.delete(oldest[0]);
      slots[slot].set(decorationsOf(span, slot));
    }
    used.delete(key);
    used.set(key, slot);
    return slot;
  }

  function draw(): void {
    const span = runningSpan(useRun.getState());
    const isHere = span !== null && span.file === nameOf(editor.getModel());
    const shown = isHere ? String(slotOf(span)) : 'none';
    const { dataset } = editor.getContainerDomNode();
    if (dataset.running !== shown) dataset.running = shown;
    // The view is not pulled from under someone who is typing.
    if (!isHere || editor.hasTextFocus()) return;
    const isInSight = editor
      .getVisibleRanges()
      .some((range) => range.containsPosition(rangeOf(span).getStartPosition()));
    if (!isInSight)
      editor.revealLineInCenterIfOutsideViewport(span.line, monaco.editor.ScrollType.Immediate);
  }

  function startAfresh(): void {
    for (const slot of used.values()) slots[slot].clear();
    used.clear();
    draw();
  }

  draw();
  editor.onDidChangeModel(startAfresh);
  return useRun.subscribe((now, before) => {
    if (now.compiling !== before.compiling) startAfresh();
    // The constraints of one `forall` have equal spans, in objects of their own.
    else if (JSON.stringify(runningSpan(now)) !== JSON.stringify(runningSpan(before))) draw();
  });
}
