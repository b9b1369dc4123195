import { useEffect, useRef, type ReactNode } from 'react';
import type { SourceFile } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
import { useEditorView } from '../workspace/editor-view.ts';
import { setFileText } from '../workspace/store.ts';

function offsetOf(text: string, line: number, column: number): number {
  return text
    .split('\n', line - 1)
    .reduce((offset, before) => offset + before.length + 1, column - 1);
}

/** Stands in until Monaco has loaded, or if it cannot. A null file is the FlatZinc. */
export function PlainEditor({ file }: { readonly file: SourceFile | null }): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const text = useRun((run) => file?.text ?? run.flatZinc);
  const revealed = useEditorView((view) => view.revealed);

  useEffect(() => {
    if (revealed === null || area.current === null) return;
    const { value } = area.current;
    area.current.focus();
    area.current.setSelectionRange(
      offsetOf(value, revealed.line, revealed.column),
      offsetOf(value, revealed.endLine, revealed.endColumn),
    );
    useEditorView.setState({ revealed: null });
  }, [revealed]);

  return (
    <textarea
      ref={area}
      className="editor-plain"
      aria-label={`Text of ${file?.name ?? 'the FlatZinc'}`}
      spellCheck={false}
      autoCapitalize="off"
      autoCorrect="off"
      readOnly={file === null}
      value={text}
      onChange={({ target }) => file && setFileText(file.name, target.value)}
    />
  );
}
