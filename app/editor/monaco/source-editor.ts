import { useRun } from '../../run/store.ts';
import { createEditor, monaco } from '../../ui/monaco/monaco.ts';
import { chosenFile, useEditorView } from '../../workspace/editor-view.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { mirrorBreakpoints, offerBreakpoints } from '../../common/monaco-breakpoints.ts';
import { markConflict } from './conflict-marks.ts';
import { registerDiagnostics } from './diagnostics.ts';
import { registerGrammar } from './grammar.ts';
import { highlightRunning } from './running.ts';
import {
  fileModels,
  flatZincModel,
  mirrorWorkspace,
  modelOf,
  nameOf,
  rangeOf,
  type TextModel,
} from './text-models.ts';

type Editor = monaco.editor.IStandaloneCodeEditor;

registerGrammar();
// The models come first: the listeners after it expect one for each file.
mirrorWorkspace();
mirrorBreakpoints(fileModels);
registerDiagnostics();
import('./help.ts').then(
  ({ registerHelp }) => registerHelp(),
  // The editor works without it.
  () => undefined,
);

const viewStates = new WeakMap<TextModel, monaco.editor.ICodeEditorViewState | null>();

function rememberView(editor: Editor): void {
  const model = editor.getModel();
  if (model !== null) viewStates.set(model, editor.saveViewState());
}

function showChosenTab(editor: Editor): void {
  const { file, showsFlatZinc, revealed } = useEditorView.getState();
  const { name } = chosenFile(useWorkspace.getState().files, file);
  const model = showsFlatZinc ? flatZincModel() : modelOf(name);
  if (model !== null && model !== editor.getModel()) {
    rememberView(editor);
    editor.updateOptions({
      readOnly: showsFlatZinc,
      // Wrapping measures every line, which a large generated file cannot afford.
      wordWrap: showsFlatZinc || model.getValueLength() > 200_000 ? 'off' : 'on',
      ariaLabel: `Text of ${showsFlatZinc ? 'the FlatZinc' : name}`,
    });
    editor.setModel(model);
    editor.restoreViewState(viewStates.get(model) ?? null);
  }
  if (revealed === null) return;
  useEditorView.setState({ revealed: null });
  editor.setSelection(rangeOf(revealed));
  editor.revealRangeInCenterIfOutsideViewport(rangeOf(revealed));
  editor.focus();
}

/** Someone who began typing in the plain editor goes on at the same place. */
function takeOver(editor: Editor, plain: HTMLTextAreaElement): void {
  const model = editor.getModel();
  if (model === null) return;
  const [start, end] = [plain.selectionStart, plain.selectionEnd].map((at) =>
    model.getPositionAt(at),
  );
  editor.setScrollTop(plain.scrollTop);
  if (document.activeElement !== plain) return;
  editor.setSelection(monaco.Range.fromPositions(start, end));
  editor.focus();
}

/** Shows the chosen tab in Monaco, in place of the plain editor. Returns how to remove it. */
export function mountSourceEditor(
  container: HTMLElement,
  plain: HTMLTextAreaElement | null,
): () => void {
  const editor = createEditor(container, {
    model: null,
    // Enter always starts a new line; Tab takes the suggestion.
    acceptSuggestionOnEnter: 'off',
    glyphMargin: true,
    readOnlyMessage: { value: 'The compiler writes the FlatZinc. Edit the model instead.' },
    selectOnLineNumbers: false,
    wordBasedSuggestions: 'off',
    wrappingIndent: 'indent',
  });
  const show = (): void => showChosenTab(editor);
  show();
  if (plain !== null) takeOver(editor, plain);
  offerBreakpoints(editor, nameOf);
  const stops = [
    highlightRunning(editor),
    markConflict(editor),
    useEditorView.subscribe(show),
    useWorkspace.subscribe(show),
    useRun.subscribe((now, before) => now.flatZinc !== before.flatZinc && show()),
  ];
  return () => {
    for (const stop of stops) stop();
    rememberView(editor);
    editor.dispose();
  };
}
