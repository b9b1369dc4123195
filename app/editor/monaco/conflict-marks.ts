import { type Mark, useExplaining } from '../../common/explaining.ts';
import { monaco } from '../../ui/monaco/monaco.ts';
import { nameOf, rangeOf } from './text-models.ts';

function decorationOf({ span, kind }: Mark): monaco.editor.IModelDeltaDecoration {
  const options = {
    className: `editor-conflict-${kind}`,
    linesDecorationsClassName: kind === 'constraint' ? 'editor-conflict-bar' : null,
  };
  return { range: rangeOf(span), options };
}

/** Marks the conflict that Explain shows. Returns how to stop. */
export function markConflict(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const decorations = editor.createDecorationsCollection();

  function draw(): void {
    const file = nameOf(editor.getModel());
    const marks = useExplaining.getState().marks.filter(({ span }) => span.file === file);
    decorations.set(marks.map(decorationOf));
    if (marks.length === 0 || editor.hasTextFocus()) return;
    editor.revealRangeInCenterIfOutsideViewport(
      rangeOf(marks[0].span),
      monaco.editor.ScrollType.Immediate,
    );
  }

  draw();
  editor.onDidChangeModel(draw);
  return useExplaining.subscribe((now, before) => now.marks !== before.marks && draw());
}
