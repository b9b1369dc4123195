import { maskText, type Piece } from '../../compiler/source/mask.ts';

/** A word, a sign or a string; or a bracket, with all that stands up to its closing one. */
export interface Token extends Piece {
  readonly text: string;
  readonly inside?: readonly Token[];
}

/** The longest match wins, as in the compiler. What is between quotes has been blanked. */
const TOKEN =
  /"[^"]*"|'[^'\n]*'|[\p{L}\p{N}_]+|<->|->|<-|\\\/|\/\\|::|[=!<>]=|=>|<?\.\.<?|\+\+|\S/gu;

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['∧', '/\\'],
  ['∨', '\\/'],
  ['→', '->'],
  ['←', '<-'],
  ['↔', '<->'],
  ['⟷', '<->'],
  ['⊻', 'xor'],
  ['∈', 'in'],
]);

const OPENING = new Set(['(', '[', '{', 'if', 'case']);
const CLOSING = new Set([')', ']', '}', 'endif', 'endcase']);

/** The tokens of MiniZinc text, nested by brackets. Null if those do not balance. */
export function readTokens(text: string): Token[] | null {
  const open: { readonly opening: Token; readonly before: Token[] }[] = [];
  let tokens: Token[] = [];
  for (const { 0: written, index: start } of maskText(text).matchAll(TOKEN)) {
    const end = start + written.length;
    const spelt = written.startsWith("'") ? text.slice(start, end) : written;
    const token = { text: SPELLINGS.get(spelt) ?? spelt, start, end };
    if (OPENING.has(token.text)) {
      open.push({ opening: token, before: tokens });
      tokens = [];
    } else if (CLOSING.has(token.text)) {
      const group = open.pop();
      if (group === undefined) return null;
      group.before.push({ ...group.opening, end, inside: tokens });
      tokens = group.before;
    } else tokens.push(token);
  }
  return open.length === 0 ? tokens : null;
}

/** The runs of tokens between separators. Empty runs are left out. */
export function splitAt(tokens: readonly Token[], ...separators: string[]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (separators.includes(token.text)) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs.filter((run) => run.length > 0);
}

export function indexOf(tokens: readonly Token[], text: string): number {
  return tokens.findIndex((token) => token.text === text);
}

/** Of one token or more. */
export function extentOf(tokens: readonly Token[]): Piece {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}

/** The text of every token, however deep. */
export function wordsIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ text, inside }) => (inside ? wordsIn(inside) : text));
}

/** Whether the tokens are annotations and nothing else, such as `:: domain :: "name"`. */
export function areAnnotations(tokens: readonly Token[]): boolean {
  const isOne = (run: Token[]): boolean =>
    run.length === 1 || (run.length === 2 && run[1].text === '(');
  return tokens.length === 0 || (tokens[0].text === '::' && splitAt(tokens, '::').every(isOne));
}
