const COMMENT_OR_QUOTE = /%[^\n]*|\/\*[^]*?(?:\*\/|$)|'[^'\n]*'|"/g;
const WORD = /\w/;

/**
 * MiniZinc text with spaces in place of its comments and of whatever is between quotes, so that
 * the code can be searched while every character keeps its place.
 */
export function maskText(text: string): string {
  return mask(text, `"'`);
}

/** As `maskText`, but strings and quoted names stay. */
export function maskComments(text: string): string {
  return mask(text, '');
}

/** As `maskText`, but quoted names stay. */
export function maskStrings(text: string): string {
  return mask(text, '"');
}

export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

function mask(text: string, quotes: string): string {
  let masked = '';
  COMMENT_OR_QUOTE.lastIndex = 0;
  for (let match; (match = COMMENT_OR_QUOTE.exec(text));) {
    const start = match.index;
    const end = match[0] === '"' ? stringEnd(text, start) : start + match[0].length;
    const part = text.slice(start, end);
    const isQuotation = /^["']/.test(part);
    masked += text.slice(masked.length, start);
    if (!isQuotation) masked += blank(part);
    else if (part.length === 1 || !quotes.includes(part[0])) masked += part;
    else masked += part[0] + blank(part.slice(1, -1)) + part[0];
    COMMENT_OR_QUOTE.lastIndex = end;
  }
  return masked + text.slice(masked.length);
}

/** Just past the string that opens at `start`, or past its quote alone if it is never closed. */
function stringEnd(text: string, start: number): number {
  // An interpolation, \( ), holds code, which may hold strings in turn.
  const open = ['"'];
  for (let i = start + 1; i < text.length; i++) {
    const character = text[i];
    if (open.at(-1) === '"') {
      if (character === '\n') break;
      if (character === '"') open.pop();
      else if (character === '\\' && text[++i] === '(') open.push('(');
    } else if (character === ')') open.pop();
    else if (character === '(' || character === '"') open.push(character);
    if (open.length === 0) return i + 1;
  }
  return start + 1;
}

export interface Piece {
  readonly start: number;
  readonly end: number;
}

/** Cuts a piece of masked text at each `separator`, a sign or a word, that is outside all brackets. */
export function splitOutsideBrackets(masked: string, piece: Piece, separator: string): Piece[] {
  const pieces: Piece[] = [];
  let start = piece.start;
  let depth = 0;
  const isWord = WORD.test(separator);
  const isWithinName = (i: number): boolean =>
    isWord && WORD.test(masked.charAt(i - 1) + masked.charAt(i + separator.length));
  for (let i = start; i < piece.end; i++) {
    const character = masked[i];
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && masked.startsWith(separator, i) && !isWithinName(i)) {
      pieces.push({ start, end: i });
      start = i + separator.length;
    }
  }
  return [...pieces, { start, end: piece.end }];
}

/** For each opening bracket of masked text, where it closes. */
export function matchBrackets(masked: string): Map<number, number> {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(bracket)) open.push(index);
    else if (open.length > 0) closing.set(open.pop() as number, index);
  }
  return closing;
}
