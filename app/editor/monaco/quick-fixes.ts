import { useRun } from '../../run/store.ts';
import { monaco } from '../../ui/monaco/monaco.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { applyFix } from '../apply-fix.ts';
import { fixFor, type Fix } from '../language/fixes.ts';
import { MINIZINC } from './grammar.ts';
import { nameOf, type TextModel } from './text-models.ts';

const APPLY_FIX = 'reify.applyFix';

function fixesAt(model: TextModel, range: monaco.Range): monaco.languages.CodeAction[] {
  const { diagnostics, compiling } = useRun.getState();
  if (compiling) return [];
  const name = nameOf(model);
  const here = diagnostics.find(
    ({ span, cause }) =>
      cause &&
      span?.file === name &&
      span.line <= range.endLineNumber &&
      range.startLineNumber <= span.endLine,
  );
  const fix = here && fixFor(here, diagnostics, useWorkspace.getState().files);
  if (!fix) return [];
  const { title } = fix;
  return [
    {
      title,
      kind: 'quickfix',
      isPreferred: true,
      command: { id: APPLY_FIX, title, arguments: [fix] },
    },
  ];
}

/** Offers the fixes of the run's errors on the spot. */
export function registerQuickFixes(): void {
  monaco.editor.registerCommand(APPLY_FIX, (_services, fix: Fix) => applyFix(fix));
  monaco.languages.registerCodeActionProvider(MINIZINC, {
    provideCodeActions: (model, range) => ({
      actions: fixesAt(model, range),
      dispose: () => undefined,
    }),
  });
}
