import { type Expression, isList, isReference, isSet } from '../../flatzinc/model.ts';

/** A piece of MiniZinc, with how tightly its outermost operator binds. */
export interface Term {
  readonly text: string;
  readonly binding: Binding;
}

export enum Binding {
  Implication,
  Connective,
  Comparison,
  Sum,
  Product,
  Atom,
}

/**
 * A label is shown, and may be reworded. A key is what links and traces store, so it must stay as
 * it was released: any rewording is for labels alone.
 */
export type Style = 'label' | 'key';

export interface Vocabulary {
  readonly style: Style;
  term(variable: number): Term;
  /** The name of the array that has exactly these elements. */
  arrayName(elements: readonly Expression[]): string | undefined;
  /** Whether that is an array of one dimension, indexed from 1. */
  startsAtOne(array: string): boolean;
  valueName(variable: number, value: number): string | undefined;
}

const MAX_LISTED = 6;
const MAX_OPERAND_LENGTH = 48;

export const atom = (text: string): Term => ({ text, binding: Binding.Atom });

export function termOf(expression: Expression, words: Vocabulary): Term {
  if (isReference(expression)) return words.term(expression.variable);
  if (isList(expression)) {
    const list = (): string => abridge(expression, (e) => termOf(e, words).text, '…').join(', ');
    return atom(words.arrayName(expression) ?? `[${list()}]`);
  }
  if (!isSet(expression))
    return atom(typeof expression === 'object' ? expression.name : `${expression}`);
  const { ranges } = expression;
  if (ranges.length === 1 && ranges[0][0] < ranges[0][1]) return atom(ranges[0].join('..'));
  const parts = abridge(ranges, ([min, max]) => (min === max ? `${min}` : `${min}..${max}`), '…');
  return atom(`{${parts.join(', ')}}`);
}

/** Writes each item, or of many the first few and the last. */
export function abridge<Item, Written>(
  items: readonly Item[],
  write: (item: Item) => Written,
  gap: Written,
): Written[] {
  if (items.length <= MAX_LISTED) return items.map(write);
  return [write(items[0]), write(items[1]), gap, write(items[items.length - 1])];
}

/** The term as an operand of something that binds as tightly as `outer`. */
export function operand({ text, binding }: Term, outer: Binding): string {
  const short = shorten(text, MAX_OPERAND_LENGTH);
  return binding <= outer || short !== text ? `(${short})` : short;
}

export function shorten(text: string, length: number): string {
  return text.length <= length
    ? text
    : `${[...text]
        .slice(0, length - 1)
        .join('')
        .trimEnd()}…`;
}

export function join(terms: readonly Term[], operator: string, binding: Binding): Term {
  if (terms.length === 1) return terms[0];
  return { text: terms.map((term) => operand(term, binding)).join(` ${operator} `), binding };
}

export type Addend = readonly [coefficient: number, term: Expression];

export function sum(addends: readonly Addend[], constant: number, words: Vocabulary): Term {
  const ordered = [...addends].sort(([a], [b]) => Math.sign(b) - Math.sign(a));
  if (ordered.length === 1 && ordered[0][0] === 1 && constant === 0) {
    return termOf(ordered[0][1], words);
  }
  const signed = (value: number, text: string): string => `${value < 0 ? '-' : '+'} ${text}`;
  const write = ([coefficient, term]: Addend): string => {
    const factor = Math.abs(coefficient) === 1 ? '' : `${Math.abs(coefficient)} * `;
    return signed(coefficient, factor + operand(termOf(term, words), Binding.Sum));
  };
  const parts = abridge(ordered, write, '+ …');
  if (constant !== 0 || parts.length === 0) {
    // `7 - x` reads better than `-x + 7`.
    const leads = constant > 0 && parts[0]?.startsWith('-');
    parts.splice(leads ? 0 : parts.length, 0, signed(constant, `${Math.abs(constant)}`));
  }
  const text = parts.join(' ').replace(/^\+ /, '').replace(/^- /, '-');
  return { text, binding: addends.length === 0 ? Binding.Atom : Binding.Sum };
}
