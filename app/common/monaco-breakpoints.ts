import type { Breakpoint } from '../../solver-worker/api.ts';
import { monaco } from '../ui/monaco/monaco.ts';
import { setBreakpoints, toggleBreakpoint, useWorkspace } from '../workspace/store.ts';
import './monaco-breakpoints.css';

type TextModel = monaco.editor.ITextModel;

const GLYPH: monaco.editor.IModelDecorationOptions = {
  glyphMarginClassName: 'editor-breakpoint',
  glyphMarginHoverMessage: { value: 'Breakpoint: playing stops at this line’s steps' },
  stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
};

/** The ids of each model's glyphs. Monaco moves them with the text, and the breakpoints follow. */
const glyphs = new WeakMap<TextModel, string[]>();

function linesIn(file: string, breakpoints: readonly Breakpoint[]): number[] {
  return breakpoints.flatMap((point) =>
    point.kind === 'line' && point.file === file ? [point.line] : [],
  );
}

function glyphLines(model: TextModel): number[] {
  const ids = glyphs.get(model) ?? [];
  return [...new Set(ids.flatMap((id) => model.getDecorationRange(id)?.startLineNumber ?? []))];
}

function drawGlyphs(model: TextModel, lines: readonly number[]): void {
  const decorations = lines
    .filter((line) => line <= model.getLineCount())
    .map((line) => {
      // Tied to the line's first character, so that a line break typed before it takes it along.
      const column = Math.max(1, model.getLineFirstNonWhitespaceColumn(line));
      return { range: new monaco.Range(line, column, line, column + 1), options: GLYPH };
    });
  glyphs.set(model, model.deltaDecorations(glyphs.get(model) ?? [], decorations));
}

function followGlyphs(file: string, model: TextModel): void {
  const { breakpoints } = useWorkspace.getState();
  const lines = glyphLines(model);
  if (lines.join() === linesIn(file, breakpoints).join()) return;
  setBreakpoints([
    ...breakpoints.filter((point) => point.kind !== 'line' || point.file !== file),
    ...lines.map((line): Breakpoint => ({ kind: 'line', file, line })),
  ]);
}

/** Keeps the gutter of every file and the workspace's line breakpoints the same. */
export function mirrorBreakpoints(fileModels: () => [file: string, TextModel][]): void {
  const redraw = (file: string, model: TextModel): void =>
    drawGlyphs(model, linesIn(file, useWorkspace.getState().breakpoints));
  const draw = (changed: boolean): void => {
    for (const [file, model] of fileModels()) {
      const isNew = !glyphs.has(model);
      // A text that is replaced whole loses its glyphs, and not its breakpoints.
      if (isNew)
        model.onDidChangeContent(({ isFlush }) => (isFlush ? redraw : followGlyphs)(file, model));
      if (isNew || changed) redraw(file, model);
    }
  };
  draw(true);
  useWorkspace.subscribe((now, before) => draw(now.breakpoints !== before.breakpoints));
}

/** A click in the gutter, or F9, sets and clears a breakpoint. */
export function offerBreakpoints(
  editor: monaco.editor.IStandaloneCodeEditor,
  nameOf: (model: TextModel | null) => string | null,
): void {
  const { GUTTER_GLYPH_MARGIN, GUTTER_LINE_NUMBERS } = monaco.editor.MouseTargetType;
  const gutterLine = ({ target }: monaco.editor.IEditorMouseEvent): number | undefined =>
    (target.type === GUTTER_GLYPH_MARGIN || target.type === GUTTER_LINE_NUMBERS) &&
    !target.detail.isAfterLines &&
    // The quick fix's bulb shares the gutter.
    !target.element?.className.includes('lightbulb')
      ? target.position.lineNumber
      : undefined;
  const toggle = (line: number | undefined): void => {
    const file = nameOf(editor.getModel());
    if (file !== null && line !== undefined) toggleBreakpoint({ kind: 'line', file, line });
  };

  const offer = editor.createDecorationsCollection();
  editor.onMouseMove((event) => {
    const line = gutterLine(event);
    if (line === undefined || nameOf(editor.getModel()) === null) return offer.clear();
    const range = new monaco.Range(line, 1, line, 1);
    offer.set([{ range, options: { glyphMarginClassName: 'editor-breakpoint-offer' } }]);
  });
  editor.onMouseLeave(() => offer.clear());
  editor.onMouseDown((event) => event.event.leftButton && toggle(gutterLine(event)));
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.F9) toggle(editor.getPosition()?.lineNumber);
  });
}
