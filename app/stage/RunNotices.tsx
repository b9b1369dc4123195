import { memo, type ReactNode } from 'react';
import { useRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import { revealSpan } from '../workspace/editor-view.ts';

/** What stands between the text and a run: an error, and the stale stage that it leaves. */
export const RunNotices = memo(function RunNotices(): ReactNode {
  const stale = useRun((run) => run.stale && run.frame !== null);
  const error = useRun((run) => run.diagnostics.find(({ severity }) => severity === 'error'));
  const span = error?.span;
  const goToError = span && (
    <Button size="small" onClick={() => revealSpan(span)}>
      Go to line {span.line}
    </Button>
  );
  return (
    <div className="run-notices" data-export="omit">
      {stale ? (
        <Notice kind="warning" role="note" actions={goToError}>
          <strong>Stale.</strong> This is the last run that compiled.
        </Notice>
      ) : (
        error && (
          <Notice kind="error" role="note" actions={goToError}>
            The model cannot run{span ? ` past an error in ${span.file}.` : `. ${error.message}`}
          </Notice>
        )
      )}
    </div>
  );
});
