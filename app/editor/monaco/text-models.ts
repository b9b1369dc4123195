import type { SourceFile, Span } from '../../../solver-worker/api.ts';
import { useRun } from '../../run/store.ts';
import { monaco } from '../../ui/monaco/monaco.ts';
import { setFileText, useWorkspace } from '../../workspace/store.ts';
import { MINIZINC } from './grammar.ts';

export type TextModel = monaco.editor.ITextModel;

interface OpenFile {
  readonly model: TextModel;
  /** The model's text, kept so that a keystroke need not read every file again. */
  text: string;
}

/** They outlive the editor, so each file keeps its undo history while its pane is hidden. */
const openFiles = new Map<string, OpenFile>();
let flatZinc: OpenFile | null = null;

function createModel(text: string): OpenFile {
  const model = monaco.editor.createModel(text, MINIZINC);
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  model.updateOptions({ tabSize: 2 });
  return { model, text };
}

function open({ name, text }: SourceFile): void {
  const file = createModel(text);
  openFiles.set(name, file);
  file.model.onDidChangeContent(() => {
    const typed = file.model.getValue();
    if (typed === file.text) return;
    file.text = typed;
    setFileText(name, typed);
  });
}

/** Replaces only the part that differs, as one edit that can be undone. */
function rewrite(file: OpenFile, text: string): void {
  const { model, text: old } = file;
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const range = monaco.Range.fromPositions(
    model.getPositionAt(head),
    model.getPositionAt(old.length - tail),
  );
  file.text = text;
  model.pushStackElement();
  model.pushEditOperations(
    null,
    [{ range, text: text.slice(head, text.length - tail) }],
    () => null,
  );
  model.pushStackElement();
}

function mirror(files: readonly SourceFile[], isNewDocument: boolean): void {
  for (const [name, { model }] of openFiles) {
    if (!isNewDocument && files.some((file) => file.name === name)) continue;
    openFiles.delete(name);
    model.dispose();
  }
  for (const file of files) {
    const known = openFiles.get(file.name);
    if (known === undefined) open(file);
    else if (known.text !== file.text) rewrite(known, file.text);
  }
}

/** Keeps a Monaco model for each of the workspace's files, in step both ways. */
export function mirrorWorkspace(): void {
  mirror(useWorkspace.getState().files, true);
  useWorkspace.subscribe((now, before) => mirror(now.files, now.opened !== before.opened));
}

export function fileModels(): [string, TextModel][] {
  return Array.from(openFiles, ([name, { model }]) => [name, model]);
}

export function modelOf(name: string): TextModel | null {
  return openFiles.get(name)?.model ?? null;
}

/** Null for any model that is not one of the user's files. */
export function nameOf(model: TextModel | null): string | null {
  return fileModels().find(([, candidate]) => candidate === model)?.[0] ?? null;
}

/** Filled only when asked for, since FlatZinc can be many megabytes. */
export function flatZincModel(): TextModel {
  const text = useRun.getState().flatZinc;
  flatZinc ??= createModel(text);
  if (flatZinc.text !== text) flatZinc.model.setValue(text);
  flatZinc.text = text;
  return flatZinc.model;
}

export function rangeOf({ line, column, endLine, endColumn }: Span): monaco.Range {
  return new monaco.Range(line, column, endLine, endColumn);
}
