import 'monaco-editor/languages/definitions/typescript/register';
import {
  ScriptTarget,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';
import { type ReactNode, useEffect, useRef } from 'react';
import { declarations } from 'virtual:sandbox';
import { CODE_FILE, codeLineOf } from '../../solver-worker/api.ts';
import { mirrorBreakpoints, offerBreakpoints } from '../common/monaco-breakpoints.ts';
import { useRun } from '../run/store.ts';
import { createEditor, monaco, registerLanguageWorker } from '../ui/monaco/monaco.ts';
import { setWorkbenchCode, useWorkspace, type Workspace } from '../workspace/store.ts';

registerLanguageWorker('typescript', TypeScriptWorker);
typescriptDefaults.setCompilerOptions({
  strict: true,
  target: ScriptTarget.ESNext,
  lib: ['lib.es2023.d.ts'],
  allowNonTsExtensions: true,
});
typescriptDefaults.addExtraLib(declarations, 'file:///reify.d.ts');
// Apart from the rest, which the project compiles too, with a console of its own.
typescriptDefaults.addExtraLib(
  `declare const console: Record<'log' | 'info' | 'warn' | 'error' | 'debug', (...values: unknown[]) => void>;
  declare const performance: { now(): number };`,
  'file:///globals.d.ts',
);

const codeOf = ({ workbench }: Workspace): string => workbench?.code ?? '';

// The text outlives the tab, so that its undo history and scroll position do.
const uri = monaco.Uri.parse(`file:///workbench/${CODE_FILE}`);
const text = monaco.editor.createModel(codeOf(useWorkspace.getState()), 'typescript', uri);
let view: monaco.editor.ICodeEditorViewState | null = null;
let isFollowing = false;

text.onDidChangeContent(() => isFollowing || setWorkbenchCode(text.getValue()));
useWorkspace.subscribe((now, before) => {
  if (codeOf(now) === codeOf(before) || codeOf(now) === text.getValue()) return;
  isFollowing = true;
  text.setValue(codeOf(now));
  isFollowing = false;
});
mirrorBreakpoints(() => [[CODE_FILE, text]]);

interface CodeEditorProps {
  /** A line that threw, and what it threw. */
  readonly errorLine: number | null;
  readonly errorMessage: string;
  /** A line to bring into view, each time that this object changes. */
  readonly reveal: { readonly line: number } | null;
  /** Those that ran for the step on screen. */
  readonly ranLines?: readonly number[];
}

export default function CodeEditor({
  errorLine,
  errorMessage,
  reveal,
  ranLines,
}: CodeEditorProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const editor = useRef<monaco.editor.IStandaloneCodeEditor | null>(null);

  useEffect(() => {
    if (container.current === null) return;
    const created = createEditor(container.current, {
      model: text,
      ariaLabel: 'Workbench code',
      glyphMargin: true,
      // Faded, a skeleton's parameters could hardly be read.
      showUnused: false,
      lineNumbersMinChars: 3,
      wordWrap: 'on',
      wrappingIndent: 'indent',
    });
    offerBreakpoints(created, () => CODE_FILE);
    created.restoreViewState(view);
    editor.current = created;
    return () => {
      view = created.saveViewState();
      created.dispose();
    };
  }, []);

  useEffect(() => {
    if (errorLine === null || errorLine < 1 || errorLine > text.getLineCount()) return;
    const range = new monaco.Range(
      errorLine,
      text.getLineFirstNonWhitespaceColumn(errorLine),
      errorLine,
      text.getLineMaxColumn(errorLine),
    );
    const marker = { ...range, message: errorMessage, severity: monaco.MarkerSeverity.Error };
    monaco.editor.setModelMarkers(text, 'workbench', [marker]);
    const options = { isWholeLine: true, className: 'workbench-error-line' };
    const decorations = text.deltaDecorations([], [{ range, options }]);
    if (!editor.current?.hasTextFocus())
      editor.current?.revealLineInCenterIfOutsideViewport(errorLine);
    return () => {
      monaco.editor.setModelMarkers(text, 'workbench', []);
      text.deltaDecorations(decorations, []);
    };
  }, [errorLine, errorMessage]);

  const runningLine = useRun(({ current, frame }) =>
    current && frame?.current ? codeLineOf(frame.current.event) : null,
  );
  useEffect(() => {
    if (runningLine === null || runningLine < 1 || runningLine > text.getLineCount()) return;
    const range = new monaco.Range(runningLine, 1, runningLine, 1);
    const options = { isWholeLine: true, className: 'workbench-running-line' };
    const decorations = text.deltaDecorations([], [{ range, options }]);
    if (!editor.current?.hasTextFocus())
      editor.current?.revealLineInCenterIfOutsideViewport(runningLine);
    return () => void text.deltaDecorations(decorations, []);
  }, [runningLine]);

  const isCurrent = useRun(({ current }) => current);
  useEffect(() => {
    if (!isCurrent || ranLines === undefined) return;
    const lines = ranLines.filter((line) => line >= 1 && line <= text.getLineCount());
    const options = { isWholeLine: true, linesDecorationsClassName: 'workbench-ran-line' };
    const marks = lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options }));
    const decorations = text.deltaDecorations([], marks);
    return () => void text.deltaDecorations(decorations, []);
  }, [ranLines, isCurrent]);

  useEffect(() => {
    if (reveal === null) return;
    editor.current?.revealLineNearTop(reveal.line);
    editor.current?.setPosition({ lineNumber: reveal.line, column: 1 });
    const range = new monaco.Range(reveal.line, 1, reveal.line, 1);
    const options = { isWholeLine: true, className: 'workbench-blamed-line' };
    const decorations = text.deltaDecorations([], [{ range, options }]);
    const clear = (): void => void text.deltaDecorations(decorations, []);
    const editing = text.onDidChangeContent(clear);
    return () => {
      editing.dispose();
      clear();
    };
  }, [reveal]);

  return <div className="workbench-editor" ref={container} />;
}
