import * as monaco from 'monaco-editor/editor';
import { useTheme } from '../../styles/theme.ts';

const THEME = 'reify';

/** A design token as `#rrggbb`, the only form that Monaco reads; a canvas does the conversion. */
function colour(token: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${token}`);
  const context = document.createElement('canvas').getContext('2d');
  if (context === null) return value;
  context.fillStyle = value;
  return String(context.fillStyle);
}

function applyTheme(): void {
  monaco.editor.defineTheme(THEME, {
    base: useTheme.getState().theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    // The hues of true, false and watched are kept for what they mean on the stage.
    rules: [
      { token: '', foreground: colour('text'), background: colour('surface') },
      { token: 'comment', foreground: colour('muted') },
      { token: 'keyword', foreground: colour('accent'), fontStyle: 'bold' },
      { token: 'type', foreground: colour('accent') },
      { token: 'operator.logical', foreground: colour('accent'), fontStyle: 'bold' },
      { token: 'function', foreground: colour('text'), fontStyle: 'bold' },
      { token: 'annotation', foreground: colour('muted') },
      { token: 'number', foreground: colour('warning') },
      { token: 'string', foreground: colour('warning') },
    ],
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('text'),
      'editor.lineHighlightBorder': colour('sunken'),
      'editor.selectionBackground': `${colour('accent')}40`,
      'editor.inactiveSelectionBackground': `${colour('accent')}26`,
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorError.foreground': colour('false'),
      'editorWarning.foreground': colour('warning'),
      'editorWidget.background': colour('surface'),
      'editorWidget.border': colour('line-strong'),
      'editorWidget.foreground': colour('text'),
      'editorHoverWidget.foreground': colour('text'),
      'editorHoverWidget.border': colour('line-strong'),
      'editorSuggestWidget.selectedBackground': colour('accent-soft'),
      'editorSuggestWidget.selectedForeground': colour('text'),
      'editorSuggestWidget.selectedIconForeground': colour('text'),
      'editorSuggestWidget.highlightForeground': colour('accent'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent'),
      'menu.background': colour('surface'),
      'menu.foreground': colour('text'),
      'list.hoverBackground': colour('accent-soft'),
      'textCodeBlock.background': colour('sunken'),
      'textLink.foreground': colour('accent'),
      focusBorder: colour('accent'),
    },
  });
  monaco.editor.setTheme(THEME);
}

/** Paints every editor in the page's colours, now and whenever they change. */
export function followTheme(): void {
  applyTheme();
  useTheme.subscribe(applyTheme);
}
