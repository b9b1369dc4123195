/** An atom as two integers: its value, and a code that holds its variable above its relation. */
import { grown } from '../engine/arrays.ts';
import type { Atom } from '../engine/atoms.ts';
import type { Domains, Var } from '../engine/domains.ts';
import type { Relation } from '../run.ts';

export const AT_LEAST = 0;
export const AT_MOST = 1;
export const EQUAL = 2;
export const NOT_EQUAL = 3;

export const RELATIONS: readonly Relation[] = ['>=', '<=', '=', '!='];

export const codeOf = (x: Var, relation: number): number => (x << 2) | relation;
export const variableOf = (code: number): Var => code >> 2;
export const relationOf = (code: number): number => code & 3;
export const isBound = (code: number): boolean => (code & 2) === 0;
/** The code of the negation, which for a bound is the variable's other bound. */
export const opposite = (code: number): number => code ^ 1;

export function decode(code: number, value: number): Atom {
  return { variable: variableOf(code), relation: RELATIONS[relationOf(code)], value };
}

/** Whether the bound `value` says at least as much as the bound `other`. */
export function subsumes(code: number, value: number, other: number): boolean {
  return relationOf(code) === AT_LEAST ? value >= other : value <= other;
}

export function holds(domains: Domains, code: number, value: number): boolean {
  const x = code >> 2;
  if ((code & 2) === 0) return (code & 1) === 0 ? domains.min(x) >= value : domains.max(x) <= value;
  if ((code & 1) === 0) return domains.min(x) === value && domains.max(x) === value;
  return !domains.contains(x, value);
}

export function isRefuted(domains: Domains, code: number, value: number): boolean {
  const x = code >> 2;
  if ((code & 2) === 0) return (code & 1) === 0 ? domains.max(x) < value : domains.min(x) > value;
  if ((code & 1) === 0) return !domains.contains(x, value);
  return domains.min(x) === value && domains.max(x) === value;
}

/** Atoms end to end, each a code and then a value. */
export class AtomStack {
  words = new Int32Array(1024);
  top = 0;

  push(code: number, value: number): void {
    if (this.top === this.words.length) this.words = grown(this.words, 0);
    this.words[this.top++] = code;
    this.words[this.top++] = value;
  }

  decoded(): Atom[] {
    const { words } = this;
    return Array.from({ length: this.top / 2 }, (_, i) => decode(words[2 * i], words[2 * i + 1]));
  }
}
