import { registerCompletion } from './completion.ts';
import { registerHover } from './hover.ts';
import { registerQuickFixes } from './quick-fixes.ts';

/** All of the editor that needs the parser. */
export function registerHelp(): void {
  registerHover();
  registerCompletion();
  registerQuickFixes();
}
