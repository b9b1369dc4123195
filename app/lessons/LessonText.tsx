import type { ReactNode } from 'react';
import { GLOSSARY, type TermId } from '../ui/glossary.ts';
import { Term } from '../ui/Term.tsx';

type Piece =
  | { readonly kind: 'text' | 'code'; readonly text: string }
  | { readonly kind: 'term'; readonly text: string; readonly id: TermId };

/** Words that share another's definition. */
const SYNONYMS: Readonly<Record<string, TermId>> = {
  entailment: 'entailed',
  disentailment: 'disentailed',
  posted: 'post',
};

function termId(words: string): TermId {
  const id = SYNONYMS[words] ?? words.toLowerCase().replaceAll(' ', '-');
  if (!(id in GLOSSARY)) throw new Error(`The glossary has no entry for "${words}".`);
  return id as TermId;
}

/** A lesson's text may hold `code` and [[terms]] of the glossary. */
export function parseProse(text: string): Piece[] {
  return text.split(/(`[^`]+`|\[\[[^\]]+\]\])/).map((part, i): Piece => {
    if (i % 2 === 0) return { kind: 'text', text: part };
    if (part.startsWith('`')) return { kind: 'code', text: part.slice(1, -1) };
    return { kind: 'term', text: part.slice(2, -2), id: termId(part.slice(2, -2)) };
  });
}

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
