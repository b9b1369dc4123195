import type { Span } from '../../diagnostic.ts';
import { innermostWritten, type Frame } from '../source/paths.ts';
import type { Declared } from './declared.ts';
import type { WrittenCall } from './model-names.ts';
import { Binding, shorten, type Style, type Term } from './terms.ts';
import type { Written } from './written.ts';

const MAX_LENGTH = 100;
const MAX_CALL_LENGTH = 72;
const MAX_READ = 1000;
const CALL_OR_ACCESS = /^[\w']+[([](?!.* (?:div|mod) ).*[)\]]$/;
const WORD_OR_STRING = /"(?:[^"\\]|\\.)*"|(?<![.\w])[A-Za-z]\w*|(?<=\.\.)[A-Za-z]\w*/g;
const ARITHMETIC = /[-+*] ?\w|\w ?[-+*]/;
const INDEX_SUM = /(?<=[[,] ?)(\d+) ?([+-]) ?(\d+)(?= ?[\],])/g;

/** Where in the user's text a flat variable or constraint came from. */
export class Origin {
  /** The frames down to the innermost expression that the user wrote; empty if there is none. */
  readonly written: readonly Frame[];
  /** The frames below it. */
  readonly below: readonly Frame[];

  constructor(
    frames: readonly Frame[],
    private readonly source: Written,
    private readonly declared: Declared,
  ) {
    const count = innermostWritten(frames) + 1;
    this.written = frames.slice(0, count);
    this.below = frames.slice(count);
  }

  get expression(): Frame | undefined {
    return this.written.at(-1);
  }

  /** Whether a library's definition made the item, as opposed to the expression itself. */
  get isFromLibrary(): boolean {
    return this.below.some(({ inLibrary }) => inLibrary);
  }

  /** Whether the item only ties the expression's Boolean to another, as in `b xor c(x)`. */
  get isTie(): boolean {
    return !this.isFromLibrary && /^bool_(eq|not)$/.test(this.below.at(-1)?.name ?? '');
  }

  /** Whether the text is only a pattern: it has loop variables or a predicate's parameters. */
  get isInstance(): boolean {
    return this.isInPredicate || this.written.some(({ kind }) => kind === '=');
  }

  get isInPredicate(): boolean {
    return this.scope().length < this.written.length;
  }

  /** Whether the compiler may have pushed a negation into the expression. */
  get isNegated(): boolean {
    return (
      this.written.filter(({ kind, name }) => kind === 'un' && name === 'not').length % 2 === 1
    );
  }

  /** Whether the comparison, as it holds here, was written with `<` or `>`. */
  get isStrict(): boolean {
    const operator = this.written.findLast(({ kind }) => kind === 'bin')?.name ?? '';
    return !this.isFromLibrary && (this.isNegated ? /^[<>]=$/ : /^[<>]$/).test(operator);
  }

  /** The origin of the enclosing expression that is so many frames deep; if negative, that many up. */
  upTo(depth: number): Origin {
    return new Origin(this.written.slice(0, depth), this.source, this.declared);
  }

  isWithin(outer: Origin): boolean {
    return outer.written.every((frame, i) => this.written[i] === frame);
  }

  quote(style: Style = 'label'): Term | null {
    const text = this.text(style);
    if (text === null) return null;
    const isCall = ['ca', 'aa'].includes(this.expression?.kind ?? '') && CALL_OR_ACCESS.test(text);
    return {
      text: shorten(text, MAX_LENGTH),
      binding: isCall || /^\w+$/.test(text) ? Binding.Atom : Binding.Implication,
    };
  }

  /** The expression as a call, unless a predicate's parameters stand in it. */
  call(): WrittenCall | undefined {
    const { expression } = this;
    const text = expression?.kind === 'ca' && !this.isInPredicate && this.text('label');
    if (!text) return undefined;
    // The compiler knows `alldifferent` by another name, and makes a call of `count(x, 1) > 2`.
    const name = /^\w+(?=\()/.exec(text)?.[0] ?? expression.name;
    const args = this.argumentsOf(expression.name);
    const isLong = text.length > MAX_CALL_LENGTH && args.length > 0;
    const label = isLong ? abridgeCall(name, args) : shorten(text, MAX_LENGTH);
    const passes = this.written.flatMap(({ name, value, span }) =>
      span && Number.isInteger(Number(value))
        ? `${name} = ${this.memberName(span, Number(value)) ?? value}`
        : [],
    );
    return { name, label, args, loop: passes.join(', ') || undefined };
  }

  /** The operands as written, without spaces, if the expression has that operator. */
  operandsOf(operator: string): string[] {
    const text = this.expression?.name === operator ? this.text('label') : null;
    return text?.replaceAll(' ', '').split(operator) ?? [];
  }

  /** The arguments as written, if the expression is a call of that predicate. */
  argumentsOf(predicate: string): string[] {
    const { expression } = this;
    if (expression?.kind !== 'ca' || !expression.span) return [];
    const { name, span } = expression;
    if (!predicate.includes(name) || !this.source.textOf(span).startsWith(name)) return [];
    return this.source.argumentsOf(span).map((argument) => this.text('label', argument) ?? '');
  }

  /** The expression or a part of it on one line, with the values of its loop variables. */
  private text(style: Style, span: Span | undefined = this.expression?.span): string | null {
    if (!span) return null;
    const frames = new Map(this.scope().map((frame) => [frame.name, frame]));
    const fillIn = (word: string, at: number, whole: string): string => {
      const { value, span: loop } = frames.get(word) ?? {};
      if (value === undefined || !/^(-?\d+|true|false)$/.test(value)) return word;
      // In `d + 1` a number is kept, so that the sum can be worked out.
      const isOperand = ARITHMETIC.test(whole.slice(Math.max(0, at - 2), at + word.length + 2));
      const isNamed = loop && !isOperand && style === 'label';
      const name = isNamed ? this.memberName(loop, Number(value)) : undefined;
      return name ?? (value.startsWith('-') ? `(${value})` : value);
    };
    const text = this.source
      .textOf(span)
      .slice(0, MAX_READ)
      .replace(/\s+/g, ' ')
      .replace(/([([]) | (?=[)\]])/g, '$1')
      .replace(WORD_OR_STRING, fillIn)
      .replace(INDEX_SUM, (_, a, sign, b) => String(Number(a) + Number(sign + b)));
    return balance(this.declared.withEnumIndices(text));
  }

  /** What a value of the loop variable declared there is called, if the loop is over an enum. */
  private memberName(loop: Span, value: number): string | undefined {
    return this.declared.memberName(this.source.enumOf(loop) ?? '', value);
  }

  /** The written frames since the latest call of one of the user's own predicates or functions. */
  private scope(): readonly Frame[] {
    const inner = this.expression?.span;
    const call = this.written.findLastIndex(
      ({ kind, name, span }) =>
        kind === 'ca' && name !== 'lin_exp' && span && inner && !contains(span, inner),
    );
    return this.written.slice(call + 1);
  }
}

/**
 * Leaves out the longest arguments, which are mostly data, so that what remains is still a call.
 * The first mostly has the variables, and stays if it can.
 */
function abridgeCall(name: string, args: readonly string[]): string {
  const shown = [...args];
  const written = (): string => `${name}(${shown.join(', ')})`;
  const keepsFirst =
    `${name}(${args[0]}${', …'.repeat(args.length - 1)})`.length <= MAX_CALL_LENGTH;
  const byLength = [...args.keys()].sort((a, b) => args[b].length - args[a].length);
  for (const i of byLength.filter((at) => at > 0 || !keepsFirst)) {
    if (written().length > MAX_CALL_LENGTH) shown[i] = '…';
  }
  return written();
}

export function contains(outer: Span, inner: Span): boolean {
  const starts = inner.line - outer.line || inner.column - outer.column;
  const ends = outer.endLine - inner.endLine || outer.endColumn - inner.endColumn;
  return outer.file === inner.file && starts >= 0 && ends >= 0;
}

/** The compiler's spans leave out a parenthesis at either end: `x + 1) * 2`. */
function balance(text: string): string {
  let depth = 0;
  let lowest = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')') lowest = Math.min(lowest, --depth);
  }
  return '('.repeat(-lowest) + text + ')'.repeat(depth - lowest);
}
