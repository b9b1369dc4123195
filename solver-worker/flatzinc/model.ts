import type { Span } from '../diagnostic.ts';
import type { Range } from '../engine/ranges.ts';

/** Calls of predicates that start so constrain nothing: they tell what the user declared. */
export const DECLARATION_PREDICATE = 'reify_declared';

/** A FlatZinc model with every identifier resolved. */
export interface FlatModel {
  readonly variables: readonly FlatVariable[];
  readonly constraints: readonly FlatConstraint[];
  /** The calls of `DECLARATION_PREDICATE`, kept apart from the constraints. */
  readonly declarations?: readonly FlatConstraint[];
  /** What a solution consists of: the `output_var` and `output_array` declarations. */
  readonly outputs: readonly FlatOutput[];
  readonly solve: FlatSolve;
}

export interface FlatVariable {
  readonly id: string;
  readonly type: 'int' | 'bool';
  /** Null when unbounded. An end may be infinite. A Boolean has 0..1. */
  readonly domain: readonly Range[] | null;
  /** The right-hand side of the declaration, when it has one. */
  readonly definition?: Scalar;
  readonly introduced: boolean;
  readonly annotations: readonly Annotation[];
  /** The compiler's call stack when it made this item, if it kept paths. */
  readonly path?: string;
  /** In the user's model when the compiler kept paths, else in the FlatZinc text. */
  readonly span: Span;
}

/** An index into `FlatModel.variables`. */
export interface VariableReference {
  readonly variable: number;
}

export interface IntegerSet {
  readonly ranges: readonly Range[];
}

export interface Annotation {
  readonly name: string;
  readonly args: readonly Expression[];
}

export type Scalar = number | boolean | VariableReference;
export type Expression = Scalar | string | IntegerSet | Annotation | readonly Expression[];

export interface FlatConstraint {
  readonly name: string;
  readonly args: readonly Expression[];
  readonly annotations: readonly Annotation[];
  /** The compiler's call stack when it made this item, if it kept paths. */
  readonly path?: string;
  /** In the user's model when the compiler kept paths, else in the FlatZinc text. */
  readonly span: Span;
}

export interface FlatOutput {
  readonly id: string;
  /** The index sets of an array; null for a single value. */
  readonly dimensions: readonly Range[] | null;
  readonly elements: readonly Scalar[];
}

export interface FlatSolve {
  readonly goal: 'satisfy' | 'minimize' | 'maximize';
  readonly objective?: Scalar;
  readonly annotations: readonly Annotation[];
}

export function isList(expression: Expression | undefined): expression is readonly Expression[] {
  return Array.isArray(expression);
}

export function isReference(expression: Expression | undefined): expression is VariableReference {
  return typeof expression === 'object' && 'variable' in expression;
}

export function isSet(expression: Expression | undefined): expression is IntegerSet {
  return typeof expression === 'object' && 'ranges' in expression;
}

export function isAnnotation(expression: Expression | undefined): expression is Annotation {
  return typeof expression === 'object' && 'name' in expression;
}
