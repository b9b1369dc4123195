import { useMemo, type ReactNode } from 'react';
import type { CompileDiagnostic } from '../../solver-worker/api.ts';
import { ExplainButton } from '../common/ExplainButton.tsx';
import { count } from '../narration/wording.ts';
import { recompile } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { revealSpan } from '../workspace/editor-view.ts';
import { useWorkspace } from '../workspace/store.ts';
import { applyFix } from './apply-fix.ts';
import { fixFor } from './language/fixes.ts';

const MAX_SHOWN = 20;

function Remedy({ diagnostic }: { readonly diagnostic: CompileDiagnostic }): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const diagnostics = useRun((run) => run.diagnostics);
  // While the text is ahead of the compiler, a fix would land in the wrong place.
  const compiling = useRun((run) => run.compiling);
  const fix = useMemo(
    () => fixFor(diagnostic, diagnostics, files),
    [diagnostic, diagnostics, files],
  );
  if (diagnostic.cause?.kind === 'inconsistency')
    return <ExplainButton variant="outline" disabled={compiling} />;
  if (diagnostic.cause?.kind === 'unavailable') {
    return (
      <Button size="small" disabled={compiling} onClick={() => recompile()}>
        Try again
      </Button>
    );
  }
  return (
    fix && (
      <Button size="small" disabled={compiling} onClick={() => applyFix(fix)}>
        {fix.title}
      </Button>
    )
  );
}

function Problem({ diagnostic }: { readonly diagnostic: CompileDiagnostic }): ReactNode {
  const { severity, message, span } = diagnostic;
  return (
    <Notice kind={severity}>
      {span && (
        <button type="button" className="problem-place" onClick={() => revealSpan(span)}>
          {span.file}, line {span.line}
        </button>
      )}
      <p className="problem-message">{message}</p>
      <Remedy diagnostic={diagnostic} />
    </Notice>
  );
}

/** One fix mends dozens of curly quotes, and one warning can recur on every line of the data. */
function withoutRepeats(diagnostics: readonly CompileDiagnostic[]): CompileDiagnostic[] {
  const seen = new Set<string>();
  return diagnostics.filter(({ severity, message, cause }) => {
    const isTypographic = cause?.kind === 'typographic-character';
    if (severity === 'error' && !isTypographic) return true;
    return seen.size < seen.add(isTypographic ? cause.kind : message).size;
  });
}

export function Problems(): ReactNode {
  const diagnostics = withoutRepeats(useRun((run) => run.diagnostics));
  if (diagnostics.length === 0) return null;
  const errorsFirst = diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const hidden = diagnostics.length - MAX_SHOWN;
  return (
    <section className="problems" aria-label="Problems" tabIndex={0}>
      {errorsFirst.slice(0, MAX_SHOWN).map((diagnostic, i) => (
        <Problem key={i} diagnostic={diagnostic} />
      ))}
      {hidden > 0 && <p className="muted">And {count(hidden, 'other problem')}.</p>}
    </section>
  );
}
