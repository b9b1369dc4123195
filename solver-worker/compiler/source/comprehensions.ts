import { matchBrackets, splitOutsideBrackets, type Piece } from './mask.ts';

/** `[body | generators]`, the same in braces, or a call such as `forall(generators)(body)`. */
export interface Comprehension extends Piece {
  readonly header: Piece;
  readonly body: Piece;
  /** One for each name: `i, j in S` makes two. */
  readonly generators: readonly Generator[];
  /** The conjuncts of its `where` clauses. */
  readonly conditions: readonly Piece[];
  /** The outermost ones inside it. */
  readonly inner: Comprehension[];
}

export interface Generator {
  readonly name: string;
  readonly operator: 'in' | '=';
  readonly source: Piece;
}

const BINDING = /^\s*('[^']*'|[\p{L}_][\p{L}\p{N}_]*)\s*(?:(in\b|=(?!=))|$)/du;
const CALLEE = /\w+\s*$/;
const KEYWORD = /^(?:constraint|if|then|else|elseif|in|not|xor|where|minimize|maximize)\b/;
const MAX_CALLEE_LENGTH = 100;
/** These bind less tightly than a conjunction. */
const LOOSER = /->|<-|\\\/|\b(?:xor|if|let)\b/;

/** The outermost ones, in order. It skims masked text, and trusts it to be valid. */
export function findComprehensions(masked: string, text: string): Comprehension[] {
  const closing = matchBrackets(masked);
  const found: Comprehension[] = [];
  const add = (whole: Piece, header: Piece, body: Piece): void => {
    const loops = readHeader(masked, text, header);
    if (loops) found.push({ ...whole, header, body, ...loops, inner: [] });
  };
  for (const [open, close] of closing) {
    const inside = { start: open + 1, end: close };
    if (masked[open] !== '(') {
      const [body, header, more] = splitOutsideBrackets(masked, inside, '|');
      if (header && !more) add({ start: open, end: close + 1 }, header, body);
      continue;
    }
    let next = close + 1;
    while (/\s/.test(masked[next] ?? '')) next++;
    const end = masked[next] === '(' ? closing.get(next) : undefined;
    if (end === undefined) continue;
    const [callee] = CALLEE.exec(masked.slice(Math.max(0, open - MAX_CALLEE_LENGTH), open)) ?? [];
    if (!callee || KEYWORD.test(callee)) continue;
    add({ start: open - callee.length, end: end + 1 }, inside, { start: next + 1, end });
  }
  return nest(found.sort((a, b) => a.start - b.start));
}

function nest(all: readonly Comprehension[]): Comprehension[] {
  const outermost: Comprehension[] = [];
  const around: Comprehension[] = [];
  for (const found of all) {
    while (around.length > 0 && around[around.length - 1].end <= found.start) around.pop();
    (around.at(-1)?.inner ?? outermost).push(found);
    around.push(found);
  }
  return outermost;
}

function readHeader(
  masked: string,
  text: string,
  header: Piece,
): Pick<Comprehension, 'generators' | 'conditions'> | null {
  const generators: Generator[] = [];
  const conditions: Piece[] = [];
  let names: string[] = [];
  for (const part of splitOutsideBrackets(masked, header, ',')) {
    const [binding, condition] = splitOutsideBrackets(masked, part, 'where');
    const match = BINDING.exec(masked.slice(binding.start, binding.end));
    if (!match?.indices?.[1]) return null;
    names.push(text.slice(...match.indices[1].map((offset) => binding.start + offset)));
    if (!match[2]) continue;
    const source = { start: binding.start + match[0].length, end: binding.end };
    for (const name of names) generators.push({ name, operator: match[2] as 'in' | '=', source });
    names = [];
    if (!condition) continue;
    const isConjunction = !LOOSER.test(masked.slice(condition.start, condition.end));
    conditions.push(
      ...(isConjunction ? splitOutsideBrackets(masked, condition, '/\\') : [condition]),
    );
  }
  return names.length === 0 ? { generators, conditions } : null;
}
