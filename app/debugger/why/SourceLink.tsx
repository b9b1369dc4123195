import type { ReactNode } from 'react';
import type { Span } from '../../../solver-worker/api.ts';
import { revealSpan } from '../../editor/store.ts';
import { showPane } from '../../shell/layout.ts';

export function SourceLink({ span }: { readonly span: Span | null }): ReactNode {
  if (span === null) return null;
  const reveal = (): void => {
    showPane('model');
    revealSpan(span);
  };
  return (
    <button type="button" className="debug-link" title={span.file} onClick={reveal}>
      line {span.line}
    </button>
  );
}
