import type { ReactNode } from 'react';
import { Term } from '../ui/Term.tsx';
import { parseProse } from './prose.ts';

export function LessonText({ text }: { readonly text: string }): ReactNode {
  return parseProse(text).map((piece, i) => {
    if (piece.kind !== 'term')
      return piece.kind === 'code' ? <code key={i}>{piece.text}</code> : piece.text;
    return (
      <Term key={i} id={piece.id}>
        {piece.text}
      </Term>
    );
  });
}
