import { lazy, Suspense, type ReactNode } from 'react';
import type { CompileDiagnostic } from '../../solver-worker/api.ts';
import { ExplainButton } from '../common/ExplainButton.tsx';
import { count } from '../narration/wording.ts';
import { recompile } from '../run/actions.ts';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { revealSpan } from '../workspace/editor-view.ts';

const MAX_SHOWN = 20;

/** It needs the parser. A problem is still shown if that cannot be downloaded. */
const FixButton = lazy(() =>
  import('./FixButton.tsx').then(
    ({ FixButton }) => ({ default: FixButton }),
    () => ({ default: (): ReactNode => null }),
  ),
);

function Remedy({ diagnostic }: { readonly diagnostic: CompileDiagnostic }): ReactNode {
  const compiling = useRun((run) => run.compiling);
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
    diagnostic.cause && (
      <Suspense>
        <FixButton diagnostic={diagnostic} />
      </Suspense>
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
