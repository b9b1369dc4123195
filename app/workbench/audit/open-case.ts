import {
  type AuditCase,
  DEFAULT_SETTINGS,
  libraryOf,
  stepSchema,
  strategyOf,
} from '../../../solver-worker/api.ts';
import { compiler } from '../../run/compiler.ts';
import { showPane } from '../../ui/layout.ts';
import { MODEL_FILE } from '../../workspace/document.ts';
import { openDocument } from '../../workspace/store.ts';
import { withTools } from '../sandbox/tools.ts';
import type { Audit } from './store.ts';

/**
 * Opens a case as a new document, so that the user's model is kept, at the step where the fault
 * shows. Resolves to whether there is such a step.
 */
export async function openCase(
  { target, code, signatures }: Audit,
  found: AuditCase,
): Promise<boolean> {
  const files = [{ name: MODEL_FILE, text: found.model }];
  const watched = { ...DEFAULT_SETTINGS, strategy: strategyOf(target) };
  const { signal } = new AbortController();
  const library = [libraryOf(signatures)];
  const { program, diagnostics } = await compiler.compile(files, watched, 'step', { library });
  if (program === null) throw new Error(diagnostics[0].message);

  // A second fault, in the watches, could hide the one that was found without them.
  const located = await withTools(code, signal, async (ask) => {
    for (const settings of [watched, { ...watched, watches: false }]) {
      const step = await ask(stepSchema, (tools) => tools.locate(found, program, settings));
      if (step !== null) return { settings, step };
    }
    return null;
  });
  openDocument(
    {
      files,
      moves: found.moves,
      workbench: target.by === 'user' ? { code, needsConsent: false } : null,
      ...(located ?? { settings: watched }),
    },
    { sharesCode: target.by === 'user' },
  );
  showPane('stage');
  return located !== null;
}
