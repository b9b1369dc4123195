import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/editor/browser/coreCommands';
import 'monaco-editor/editor/common/standaloneStrings';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/iPadShowKeyboard/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import { followTheme } from './theme.ts';

const FONT_REM = 0.8125;

const workers = new Map<string, new () => Worker>();
self.MonacoEnvironment = { getWorker: (_id, label) => new (workers.get(label) ?? EditorWorker)() };

/** Names the worker that serves a language, such as `typescript`. */
export function registerLanguageWorker(language: string, worker: new () => Worker): void {
  workers.set(language, worker);
}

followTheme();
// Monaco measures its font once, and ours may arrive later.
document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());

function pageFont(): monaco.editor.IEditorOptions {
  const root = getComputedStyle(document.documentElement);
  return {
    fontFamily: root.getPropertyValue('--mono'),
    fontSize: parseFloat(root.fontSize) * FONT_REM,
  };
}

/** Tab indents, so Escape lets the next Tab leave: the keyboard is never trapped. */
function leaveByEscapeThenTab(editor: monaco.editor.IStandaloneCodeEditor): void {
  editor.onKeyDown(({ keyCode }) => {
    if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
    editor.updateOptions({ tabFocusMode: keyCode === monaco.KeyCode.Escape });
  });
  // Someone who is only tabbing through the page goes straight on.
  editor.onDidBlurEditorText(() => editor.updateOptions({ tabFocusMode: true }));
  editor.onMouseDown(() => editor.updateOptions({ tabFocusMode: false }));
}

/** Monaco's empty announcers still speak as live regions, but only our messages are alerts. */
function demoteAnnouncers(): void {
  for (const announcer of document.querySelectorAll('.monaco-alert[role]')) {
    announcer.removeAttribute('role');
    announcer.setAttribute('aria-live', 'assertive');
  }
}

/** An editor in the page's theme and type size, which fills its container. */
export function createEditor(
  container: HTMLElement,
  options: monaco.editor.IStandaloneEditorConstructionOptions,
): monaco.editor.IStandaloneCodeEditor {
  // A pane clips even what is fixed, so completion and hover live outside it.
  const overflow = document.body.appendChild(document.createElement('div'));
  overflow.className = 'monaco-editor editor-overflow';
  const editor = monaco.editor.create(container, {
    ...pageFont(),
    automaticLayout: true,
    bracketPairColorization: { enabled: false },
    editContext: false,
    fixedOverflowWidgets: true,
    folding: false,
    guides: { indentation: false },
    hover: { above: false },
    lineDecorationsWidth: 8,
    lineHeight: 1.6,
    lineNumbersMinChars: 2,
    minimap: { enabled: false },
    overflowWidgetsDomNode: overflow,
    overviewRulerLanes: 0,
    padding: { top: 8, bottom: 8 },
    renderFinalNewline: 'on',
    renderLineHighlightOnlyWhenFocus: true,
    scrollBeyondLastLine: false,
    scrollbar: {
      verticalScrollbarSize: 10,
      horizontalScrollbarSize: 10,
      useShadows: false,
      alwaysConsumeMouseWheel: false,
    },
    tabFocusMode: true,
    tabSize: 2,
    ...options,
  });
  editor.onDidDispose(() => overflow.remove());
  leaveByEscapeThenTab(editor);
  demoteAnnouncers();
  // Presentation mode changes the page's type size, and with it the layout.
  const observer = new ResizeObserver(() => editor.updateOptions(pageFont()));
  observer.observe(container);
  editor.onDidDispose(() => observer.disconnect());
  return editor;
}

export { monaco };
