import { useMemo, type ReactNode } from 'react';
import type { CompileDiagnostic } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { applyFix } from './apply-fix.ts';
import { fixFor } from './language/fixes.ts';

/** Offers the change that mends a diagnostic, if there is one. */
export function FixButton({ diagnostic }: { readonly diagnostic: CompileDiagnostic }): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const diagnostics = useRun((run) => run.diagnostics);
  // While the text is ahead of the compiler, a fix would land in the wrong place.
  const compiling = useRun((run) => run.compiling);
  const fix = useMemo(
    () => fixFor(diagnostic, diagnostics, files),
    [diagnostic, diagnostics, files],
  );
  return (
    fix && (
      <Button size="small" disabled={compiling} onClick={() => applyFix(fix)}>
        {fix.title}
      </Button>
    )
  );
}
