import type { ReactNode } from 'react';
import { GLOSSARY, type TermId } from './glossary.ts';

export default function Definition({ id }: { readonly id: TermId }): ReactNode {
  const [title, definition] = GLOSSARY[id];
  return (
    <>
      <strong>{title}</strong>
      <p className="term-definition">{definition}</p>
    </>
  );
}
