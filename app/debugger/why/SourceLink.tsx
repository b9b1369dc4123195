import type { ReactNode } from 'react';
import type { Span } from '../../../solver-worker/api.ts';
import { showPane } from '../../ui/layout.ts';
import { revealSpan } from '../../workspace/editor-view.ts';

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
