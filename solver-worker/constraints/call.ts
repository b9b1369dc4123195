import { ModelError } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';

/** Typed access to a constraint's arguments. A mismatch throws a located `ModelError`. */
export interface Call {
  readonly arity: number;
  /** A constant; a Boolean reads as 0 or 1. */
  int(position: number): number;
  ints(position: number): number[];
  /** A variable; a constant reads as a fixed one. */
  variable(position: number): Var;
  variables(position: number): Var[];
  /** As `variable`, for one that must lie in 0..1. */
  boolean(position: number): Var;
  booleans(position: number): Var[];
  set(position: number): readonly Range[];
  hasAnnotation(name: string): boolean;
  /** The error to throw when an argument is not what it must be. */
  mismatch(position: number, expected: string): ModelError;
}

/** The first `count` arguments, which must be arrays of variables of one length. */
export function parallelArrays(call: Call, name: string, count: number): Var[][] {
  const arrays = Array.from({ length: count }, (_, position) => call.variables(position));
  if (arrays.some((array) => array.length !== arrays[0].length)) {
    const lengths = arrays.map((array) => array.length).join(', ');
    throw new ModelError(`The first ${count} arrays of ${name} differ in length: ${lengths}.`);
  }
  return arrays;
}
