import { memo, type ReactNode } from 'react';
import { GLOSSARY, type TermId } from './glossary.ts';
import { Popover } from './Popover.tsx';
import './messages.css';

/** A word that gives its definition when pressed. */
export const Term = memo(function Term({
  id,
  children,
}: {
  readonly id: TermId;
  readonly children: ReactNode;
}): ReactNode {
  const [title, definition] = GLOSSARY[id];
  return (
    <Popover
      label={title}
      align="start"
      trigger={
        <button type="button" className="term">
          {children}
        </button>
      }
    >
      <strong>{title}</strong>
      <p className="term-definition">{definition}</p>
    </Popover>
  );
});
