import type { Span } from '../../diagnostic.ts';
import type { Scalar } from '../../flatzinc/model.ts';

/** A flat model in the user's terms. The first two lists run parallel to the model's own. */
export interface ModelNames {
  readonly variables: readonly VariableName[];
  readonly constraints: readonly ConstraintName[];
  /** The user's variables and arrays of variables, in the order of their declarations. */
  readonly declarations: readonly Declaration[];
  readonly calls: readonly FlattenedCall[];
}

export interface VariableName {
  /** Unique in the model and the same under every strategy: `q[3]`, `x - i`, `i <= 4`. */
  readonly label: string;
  /** As unique, and the same in every release. For a declared variable it is the label. */
  readonly key: string;
  /** `expression` stands for something that the user wrote, `auxiliary` for part of a decomposition. */
  readonly origin: 'declared' | 'expression' | 'auxiliary';
  /** For an element of a declared array: its name, and the indices as shown. */
  readonly element?: { readonly array: string; readonly indices: readonly string[] };
  /** For an enum: the names of its values, from value 1. */
  readonly valueNames?: readonly string[];
  /** The declaration or the expression. */
  readonly span: Span;
}

export interface ConstraintName {
  /** Its source text on one line, with the values of loop variables: `q[1] != q[2]`. */
  readonly label: string;
  readonly span: Span;
  /** A label for each FlatZinc argument: `x`, `[i, x - i, x]`, `3`. */
  readonly args: readonly string[];
  /** For a native global: the call in the model that led to it. */
  readonly written?: WrittenCall;
}

export interface WrittenCall {
  readonly name: string;
  /** With the values of loop variables: `at_most(2, r[1,..], night)`. */
  readonly label: string;
  /** Empty unless it has the form `name(a, b)`. */
  readonly args: readonly string[];
  /** The pass of the loops around it: `i = 1, day = Tue`. */
  readonly loop?: string;
}

/** One call of a library's global, or one reified call of the user's own predicate. */
export interface FlattenedCall {
  readonly name: string;
  readonly label: string;
  readonly loop?: string;
  readonly span: Span;
  readonly isFromLibrary: boolean;
  /** What its definition became. What computes its arguments is not among them. */
  readonly constraints: readonly number[];
  /** The variables that its definition introduced. */
  readonly variables: readonly number[];
  readonly truth: CallTruth;
}

/** What tells whether a call holds. */
export type CallTruth =
  /** If it `isHalf`, the call may hold although B is false. */
  | { readonly kind: 'reified'; readonly b: number; readonly isHalf: boolean }
  /** The compiler knew. Null if it left no sign of which way. */
  | { readonly kind: 'known'; readonly holds: boolean | null }
  /**
   * The compiler spliced the call's disjunction or conjunction into the one around it. The call has
   * the value `decisive` once one of its `parts` is met, and the other value once every one of its
   * `possibleParts` is ruled out. There are none of those if that proves nothing.
   */
  | {
      readonly kind: 'spliced';
      readonly decisive: boolean;
      readonly parts: readonly BooleanValue[];
      readonly possibleParts: readonly BooleanValue[];
    };

export interface BooleanValue {
  readonly variable: number;
  readonly value: boolean;
}

export interface Declaration {
  readonly name: string;
  /** The indices of each dimension as shown; empty for a single variable. */
  readonly dimensions: readonly (readonly string[])[];
  /** In row-major order. The compiler may have made an element a constant, or merged two. */
  readonly elements: readonly Scalar[];
  /** Parallel to `elements`: `q[3]`, `r.a`, `2 in s`. */
  readonly labels: readonly string[];
  readonly span?: Span;
  readonly valueNames?: readonly string[];
}
