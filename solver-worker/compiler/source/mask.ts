import type { SourceFile } from '../../run.ts';
import { blankOut, type Piece } from './pieces.ts';
import { findAll, type Node, syntaxOf } from './syntax.ts';

const uncommented = new WeakMap<SourceFile, string>();

/** A file's text with spaces in place of its comments, so that every character keeps its place. */
export function withoutComments(file: SourceFile): string {
  let text = uncommented.get(file);
  if (text === undefined)
    uncommented.set(file, (text = blankOut(file.text, syntaxOf(file).comments)));
  return text;
}

/** MiniZinc text with spaces in place of its comments, and of whatever is between double quotes. */
export function maskStrings(text: string): string {
  const file = { name: '', text };
  const insides: Piece[] = [];
  for (const node of findAll(syntaxOf(file).top, 'String', 'Template')) {
    if (node.start >= (insides.at(-1)?.end ?? 0)) insides.push(insideOf(node));
  }
  return blankOut(withoutComments(file), insides);
}

/** Without its quotes or brackets. */
export function insideOf({ start, end }: Node): Piece {
  return { start: start + 1, end: Math.max(start + 1, end - 1) };
}
