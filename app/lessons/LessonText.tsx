import type { ReactNode } from 'react';
import { GLOSSARY, type TermId } from '../ui/glossary.ts';
import { Term } from '../ui/Term.tsx';

type Piece =
  | { readonly kind: 'text' | 'code' | 'unknown-term'; readonly text: string }
  | { readonly kind: 'term'; readonly text: string; readonly id: TermId };

/** Words that share another's definition. */
const SYNONYMS = new Map<string, TermId>([
  ['entailment', 'entailed'],
  ['disentailment', 'disentailed'],
  ['posted', 'post'],
]);

function term(text: string): Piece {
  const id = SYNONYMS.get(text) ?? text.toLowerCase().replaceAll(' ', '-');
  if (!Object.hasOwn(GLOSSARY, id)) return { kind: 'unknown-term', text };
  return { kind: 'term', text, id: id as TermId };
}

/** A lesson's text may hold `code` and [[terms]] of the glossary. */
export function parseProse(text: string): Piece[] {
  return text.split(/(`[^`]+`|\[\[[\p{L} -]+\]\])/u).map((part, i): Piece => {
    if (i % 2 === 0) return { kind: 'text', text: part };
    if (part.startsWith('`')) return { kind: 'code', text: part.slice(1, -1) };
    return term(part.slice(2, -2));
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
