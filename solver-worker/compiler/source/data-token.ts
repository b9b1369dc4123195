import { ExternalTokenizer } from '@lezer/lr';

const codesOf = (characters: string): Set<number> =>
  new Set(Array.from(characters, (character) => character.charCodeAt(0)));

const FIRST = codesOf('0123456789-({');
const PLAIN = codesOf('0123456789.- \t\r\n');
const [OPENING, CLOSING, SEPARATORS] = ['({', ')}', ',|'].map(codesOf);
const LIST_END = ']'.charCodeAt(0);

/**
 * Data can run to megabytes. So entries of a list that hold nothing but numbers, in sets and tuples
 * too, are one token with the separators after them. The first entry is never among them.
 */
export const dataToken = new ExternalTokenizer((input, { parser }) => {
  if (!FIRST.has(input.next)) return;
  let end = 0;
  for (let depth = 0; depth >= 0;) {
    const code = input.next;
    input.advance();
    if (PLAIN.has(code)) continue;
    if (OPENING.has(code)) depth++;
    else if (CLOSING.has(code)) depth--;
    else if (!SEPARATORS.has(code) || input.next === LIST_END) break;
    else if (depth === 0) end = input.pos;
  }
  const data = end > 0 && parser.nodeSet.types.find(({ name }) => name === 'Data');
  if (data) input.acceptTokenTo(data.id, end);
});
