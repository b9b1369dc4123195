/** The characters of a text from offset `start` up to `end`. */
export interface Piece {
  readonly start: number;
  readonly end: number;
}

const WORD = /\w/;

export function isWithin(inner: Piece, outer: Piece): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** From the first piece to the last. */
export function extentOf(pieces: readonly Piece[]): Piece {
  return { start: pieces[0].start, end: pieces[pieces.length - 1].end };
}

/** The text with spaces in place of the pieces, which are in order. Every line keeps its number. */
export function blankOut(text: string, pieces: readonly Piece[]): string {
  let blanked = '';
  for (const { start, end } of pieces)
    blanked += text.slice(blanked.length, start) + text.slice(start, end).replace(/[^\n]/g, ' ');
  return blanked + text.slice(blanked.length);
}

/**
 * Cuts a piece of text at each `separator`, a sign or a word, that is outside all brackets. It knows
 * no comments and no strings, so it suits a signature and not a model.
 */
export function splitOutsideBrackets(text: string, piece: Piece, separator: string): Piece[] {
  const pieces: Piece[] = [];
  let start = piece.start;
  let depth = 0;
  const isWord = WORD.test(separator);
  const isWithinName = (i: number): boolean =>
    isWord && WORD.test(text.charAt(i - 1) + text.charAt(i + separator.length));
  for (let i = start; i < piece.end; i++) {
    const character = text[i];
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && text.startsWith(separator, i) && !isWithinName(i)) {
      pieces.push({ start, end: i });
      start = i + separator.length;
    }
  }
  return [...pieces, { start, end: piece.end }];
}
