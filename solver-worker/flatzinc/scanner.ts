import { ModelError, type Span } from '../diagnostic.ts';

const code = (character: string): number => character.charCodeAt(0);
const [NEWLINE, SPACE, PERCENT, MINUS, DOT, QUOTE, BACKSLASH] = [..."\n %-.'\\"].map(code);
const [ZERO, NINE, LOWER_A, LOWER_Z, UNDERSCORE] = [...'09az_'].map(code);
const LOWER_CASE_BIT = 32;

const isDigit = (c: number): boolean => c >= ZERO && c <= NINE;
const isLetter = (c: number): boolean =>
  ((c | LOWER_CASE_BIT) >= LOWER_A && (c | LOWER_CASE_BIT) <= LOWER_Z) || c === UNDERSCORE;

const RARE_NUMBER = /0x[\da-f]+|0o[0-7]+|\d+(\.\d+)?(e[+-]?\d+)?/iy;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' };

/** Reads FlatZinc's words, numbers and strings straight off the text. It rests on the next one. */
export class Scanner {
  private offset = 0;
  private line = 1;
  private lineStart = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    this.advance(0);
  }

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  get atNumber(): boolean {
    const c = this.text.charCodeAt(this.offset);
    return isDigit(c) || c === MINUS;
  }

  /** From here to the end of the line, which is where the compiler ends each item. */
  restOfLine(): Span {
    const newline = this.text.indexOf('\n', this.offset);
    const end = newline === -1 ? this.text.length : newline;
    const { file, line, lineStart } = this;
    const column = this.offset - lineStart + 1;
    return { file, line, column, endLine: line, endColumn: end - lineStart + 1 };
  }

  fail(message: string): never {
    throw new ModelError(message, this.restOfLine());
  }

  at(symbol: string): boolean {
    return this.text.startsWith(symbol, this.offset);
  }

  accept(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.advance(symbol.length);
    return true;
  }

  acceptWord(word: string): boolean {
    const next = this.text.charCodeAt(this.offset + word.length);
    return !isLetter(next) && !isDigit(next) && this.accept(word);
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.unexpected(`"${symbol}"`);
  }

  unexpected(wanted: string): never {
    const [next] = /\w+|./u.exec(this.text.slice(this.offset, this.offset + 40)) ?? [];
    this.fail(`Expected ${wanted} but found ${next ? `"${next}"` : 'the end of the file'}.`);
  }

  /** A quoted name keeps its quotes. */
  identifier(): string {
    const { text, offset } = this;
    let end = offset;
    let c = text.charCodeAt(end);
    if (c === QUOTE) end = this.closingQuote() + 1;
    else if (!isLetter(c)) this.unexpected('a name');
    else while (isLetter(c) || isDigit(c)) c = text.charCodeAt(++end);
    this.advance(end - offset);
    return text.slice(offset, end);
  }

  number(): number {
    const negative = this.accept('-');
    const magnitude = this.acceptWord('infinity') ? Infinity : this.magnitude();
    return negative ? 0 - magnitude : magnitude;
  }

  string(): string {
    const raw = this.text.slice(this.offset + 1, this.closingQuote());
    this.advance(raw.length + 2);
    return raw.includes('\\') ? raw.replace(/\\(.)/g, (_, c: string) => ESCAPES[c] ?? c) : raw;
  }

  skipTo(symbol: string): void {
    while (!this.at(symbol)) {
      if (this.done) this.unexpected(`"${symbol}"`);
      this.advance(1);
    }
  }

  private magnitude(): number {
    const { text, offset } = this;
    let end = offset;
    let value = 0;
    let c = text.charCodeAt(end);
    if (!isDigit(c)) this.unexpected('a number');
    for (; isDigit(c); c = text.charCodeAt(++end)) value = value * 10 + (c - ZERO);
    if (isLetter(c) || (c === DOT && isDigit(text.charCodeAt(end + 1)))) {
      RARE_NUMBER.lastIndex = offset;
      RARE_NUMBER.test(text);
      end = RARE_NUMBER.lastIndex;
      value = Number(text.slice(offset, end));
    }
    this.advance(end - offset);
    return value;
  }

  private closingQuote(): number {
    const { text } = this;
    const quote = text.charCodeAt(this.offset);
    for (let end = this.offset + 1; end < text.length; end++) {
      const c = text.charCodeAt(end);
      if (c === quote) return end;
      if (c === NEWLINE) break;
      if (c === BACKSLASH && text.charCodeAt(end + 1) !== NEWLINE) end++;
    }
    this.fail('This quotation is never closed.');
  }

  /** Moves on by `length`, then past any spaces and comments. */
  private advance(length: number): void {
    const { text } = this;
    let offset = this.offset + length;
    for (let inComment = false; offset < text.length; offset++) {
      const c = text.charCodeAt(offset);
      if (c === NEWLINE) {
        inComment = false;
        this.line++;
        this.lineStart = offset + 1;
      } else if (c === PERCENT) inComment = true;
      else if (c > SPACE && !inComment) break;
    }
    this.offset = offset;
  }
}
