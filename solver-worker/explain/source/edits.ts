import type { Piece } from '../../compiler/source/pieces.ts';

/** Puts `text` in the place of a piece, which may be empty. */
export interface Edit extends Piece {
  readonly text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** The edits must be in order, and within the piece. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  { start, end }: Piece = { start: 0, end: text.length },
): string {
  let edited = '';
  let at = start;
  for (const edit of edits) {
    edited += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return edited + text.slice(at, end);
}

/** Where a character of the edited text stood before. A new one counts as the start of its edit. */
export function offsetBefore(edits: readonly Edit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
