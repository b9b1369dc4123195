import { matchBrackets, splitOutsideBrackets, type Piece } from './mask.ts';

/** Expressions that must share a type. The compiler starts from the type of the first. */
export interface Alternatives {
  readonly pieces: readonly Piece[];
  /** The operands of `++`, which share a type only if they are arrays. */
  readonly areJoined?: boolean;
}

const KEYWORD =
  /^(?:constraint|if|then|else|elseif|in|not|xor|where|default|minimize|maximize|output)$/;
const BRANCHING = /\b(?:if|then|elseif|else|endif)\b/g;
const NAME_CHARACTER = /[\p{L}\p{N}_']/u;

/** It skims masked text, and trusts it to be valid. */
export function findAlternatives(masked: string): Alternatives[] {
  const closing = matchBrackets(masked);
  const opening = new Map(Array.from(closing, ([open, close]) => [close, open]));
  const skip = (from: number, step: number, pattern: RegExp): number => {
    let at = from;
    while (pattern.test(masked.charAt(at))) at += step;
    return at;
  };
  const trimmed = ({ start, end }: Piece): Piece => ({
    start: skip(start, 1, /\s/),
    end: skip(end - 1, -1, /\s/) + 1,
  });

  /** Whether a bracket here makes a call or an access of what comes before it. */
  function followsValue(at: number): boolean {
    const last = skip(at - 1, -1, /\s/);
    const word = masked.slice(skip(last, -1, NAME_CHARACTER) + 1, last + 1);
    return opening.has(last) || (word !== '' && !KEYWORD.test(word));
  }

  /** What stands between the commas and the bars of a bracket, without indices and field names. */
  function entriesOf(open: number): Piece[] {
    const inside = { start: open + 1, end: closing.get(open) as number };
    const rows = splitOutsideBrackets(masked, inside, '|');
    if (rows.length > 1 && masked[inside.start] !== '|') return [];
    return rows
      .flatMap((row) => splitOutsideBrackets(masked, row, ','))
      .map((entry) => {
        const [value] = splitOutsideBrackets(masked, entry, '::');
        return trimmed(splitOutsideBrackets(masked, value, ':').at(-1) as Piece);
      })
      .filter(({ start, end }) => start < end);
  }

  /** A record's fields are matched by name, and a tuple's by position. */
  function fieldsOf({ start, end }: Piece): Map<string, Piece> {
    const isLiteral = masked[start] === '(' && closing.get(start) === end - 1;
    const keyOf = (field: Piece, i: number): string => {
      const colon = skip(field.start - 1, -1, /\s/);
      if (masked[colon] !== ':') return String(i);
      const last = skip(colon - 1, -1, /\s/);
      return masked.slice(skip(last, -1, NAME_CHARACTER) + 1, last + 1);
    };
    return new Map((isLiteral ? entriesOf(start) : []).map((field, i) => [keyOf(field, i), field]));
  }

  function withFields(pieces: readonly Piece[]): Alternatives[] {
    if (pieces.length < 2) return [];
    const fields = pieces.map(fieldsOf);
    const inner = [...fields[0].keys()].map((key) => fields.flatMap((own) => own.get(key) ?? []));
    return [{ pieces }, ...inner.flatMap(withFields)];
  }

  /** A name or a bracket, with the calls, accesses and fields that follow it. */
  function operandAfter(start: number): Piece {
    let end = start;
    for (let next = start; ; next = skip(end, 1, /\s/)) {
      if (closing.has(next)) end = (closing.get(next) as number) + 1;
      else if (next === start || /^\.[^.]/.test(masked.slice(next, next + 2)))
        end = skip(next + 1, 1, NAME_CHARACTER);
      else return { start, end };
    }
  }

  function operandBefore(end: number): Piece {
    const start = opening.get(end - 1) ?? skip(end - 1, -1, NAME_CHARACTER) + 1;
    if (start < end && masked[start - 1] === '.' && masked[start - 2] !== '.')
      return { start: operandBefore(start - 1).start, end };
    if (!closing.has(start) || !followsValue(start)) return { start, end };
    return { start: operandBefore(skip(start - 1, -1, /\s/) + 1).start, end };
  }

  function joins(): Alternatives[] {
    const chains = new Map<number, Piece[]>();
    for (const { index } of masked.matchAll(/\+\+/g)) {
      const left = operandBefore(skip(index - 1, -1, /\s/) + 1);
      const right = operandAfter(skip(index + 2, 1, /\s/));
      chains.set(right.end, [right, ...(chains.get(left.end) ?? [left])]);
      chains.delete(left.end);
    }
    const isWhole = ({ start, end }: Piece): boolean =>
      start < end && !/^(?:"|if\b|let\b|endif$)/.test(masked.slice(start, end));
    return [...chains.values()]
      .filter((pieces) => pieces.every(isWhole))
      .map((pieces) => ({ pieces, areJoined: true }));
  }

  function branches(): Piece[][] {
    const found: Piece[][] = [];
    const open: { pieces: Piece[]; start: number | null }[] = [];
    for (const { 0: word, index } of masked.matchAll(BRANCHING)) {
      if (word === 'if') open.push({ pieces: [], start: null });
      const top = open.at(-1);
      if (top === undefined) continue;
      if (top.start !== null) top.pieces.push(trimmed({ start: top.start, end: index }));
      top.start = word === 'then' || word === 'else' ? index + word.length : null;
      if (word === 'endif') found.push(open.pop()?.pieces ?? []);
    }
    return found;
  }

  const lists = [...closing.keys()].filter((open) => masked[open] === '[' && !followsValue(open));
  return [...[...lists.map(entriesOf), ...branches()].flatMap(withFields), ...joins()];
}
