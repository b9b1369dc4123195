import { lazy, memo, type ReactNode } from 'react';
import { Boundary } from './Boundary.tsx';
import type { TermId } from './glossary.ts';
import { Popover } from './Popover.tsx';
import './messages.css';

const Definition = lazy(() => import('./Definition.tsx'));

/** A word that gives its definition when pressed. */
export const Term = memo(function Term({
  id,
  children,
}: {
  readonly id: TermId;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <Popover
      label={`Definition: ${id.replaceAll('-', ' ')}`}
      align="start"
      trigger={
        <button type="button" className="term">
          {children}
        </button>
      }
    >
      <Boundary name="The definition">
        <Definition id={id} />
      </Boundary>
    </Popover>
  );
});
