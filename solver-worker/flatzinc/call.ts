import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';

/** Typed access to a constraint's arguments. A mismatch throws a located `ModelError`. */
export interface Call {
  /** A constant; a Boolean reads as 0 or 1. */
  int(position: number): number;
  ints(position: number): number[];
  /** A variable; a constant reads as a fixed one. */
  variable(position: number): Var;
  variables(position: number): Var[];
  set(position: number): readonly Range[];
  hasAnnotation(name: string): boolean;
}
