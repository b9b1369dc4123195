import type { CallTruth } from '../compiler/names/model-names.ts';
import type { Span } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';
import type { Mode } from '../reification/reification.ts';
import type { Shape } from './shape.ts';

/** The posted model in the user's own words. It is the same at every step. */
export interface ModelView {
  /** Indexed by `Var`. */
  readonly variables: readonly VariableView[];
  /** The declared variables that `variables` lacks, in the order of their declarations. */
  readonly aliases: readonly AliasView[];
  readonly arrays: readonly ArrayView[];
  /** Indexed by the `constraint` of an event. */
  readonly constraints: readonly ConstraintView[];
  readonly globals: readonly GlobalView[];
  readonly calls: readonly CallView[];
  readonly goal: 'satisfy' | 'minimize' | 'maximize';
  readonly objective: Var | null;
  readonly shape?: Shape;
  /** The variables that a constraint of their own sets to a constant, as a puzzle's clues are. */
  readonly clues?: ReadonlySet<Var>;
}

/** What tells a constraint from the others of its kind. */
export interface Nicknames {
  /** In a list of them: `row i = 3`, `q[i] + i`. */
  readonly nickname?: string;
  /** In a sentence, if its label is too long: `all_different([q[i] + i | …])`. */
  readonly brief?: string;
}

export interface VariableView {
  /** What to show: `q[3]`, `x - i`, `i <= 4`, or a constant's value. */
  readonly label: string;
  /** How moves and breakpoints refer to it: unique, and the same in every release. */
  readonly name: string;
  readonly kind: 'int' | 'bool';
  /** `introduced` stands for an expression; `auxiliary` is part of a decomposition or propagator. */
  readonly origin: 'declared' | 'introduced' | 'auxiliary' | 'constant';
  /** The domain at step 0. */
  readonly domain: readonly Range[];
  /** An index into `arrays`: the first that holds it. */
  readonly array: number | null;
  /** For an enum, value v is called `valueNames[v - 1]`. */
  readonly valueNames: readonly string[] | null;
  readonly span: Span | null;
}

/** A declared variable with no `Var` of its own: it is one with another, or the compiler fixed it. */
export interface AliasView extends VariableView {
  /** The variable that its events are given under. Null if it is fixed, and so has none. */
  readonly sameAs: Var | null;
  /** Its place in a list: the last variable with a `Var` of its own that was declared before it. */
  readonly after: Var | null;
}

/** An array that the user declared. */
export interface ArrayView {
  readonly name: string;
  /** The indices of each dimension, as shown. */
  readonly dimensions: readonly (readonly string[])[];
  /** Row by row. A variable may occur twice, or in several arrays. */
  readonly elements: readonly Var[];
}

export interface ConstraintView {
  /** Its source text, shortened, or failing that its FlatZinc form with the variables' labels. */
  readonly label: string;
  /** The FlatZinc predicate. */
  readonly predicate: string;
  readonly scope: readonly Var[];
  readonly span: Span | null;
  /** An index into `globals`. */
  readonly global: number | null;
}

/** A global constraint under the reification scheme. */
export interface GlobalView extends Nicknames {
  readonly constraint: number;
  /** Such as `all_different`. */
  readonly name: string;
  /** Such as `all_different(x)`. */
  readonly label: string;
  readonly argumentLabels: readonly string[];
  /** The parts of the label, where the model's call differs from the native one. */
  readonly written?: { readonly name: string; readonly args: readonly string[] };
  readonly b: Var;
  readonly mode: Mode;
  readonly scope: readonly Var[];
  /** What a false B posts, such as `atmost_nvalue(3, x)`; null if that can never happen. */
  readonly negation: string | null;
  /** B's value if the compiler already knew it, as in `constraint c` and `constraint not c`. */
  readonly knownB: boolean | null;
  /** Whether it has a picture to draw. */
  readonly pictured: boolean;
}

/** A call that the compiler decomposed: of a library's global, or reified, of the user's predicate. */
export interface CallView extends Nicknames {
  /** Such as `sliding_sum`. */
  readonly name: string;
  /** As written, with the values of loop variables: `sliding_sum(1, 2, 3, r[1,..])`. */
  readonly label: string;
  readonly span: Span;
  /** Its variables are `Var`s. */
  readonly truth: CallTruth;
  /** How many constraints it became. */
  readonly size: number;
  /** Those that fold into it: all but the native globals that the user called. Never empty. */
  readonly constraints: readonly number[];
  /** The variables of those that nothing but decompositions knows of. */
  readonly inner: readonly Var[];
  /** Their other variables. */
  readonly scope: readonly Var[];
  /** It is no decomposition, but a native global with the definitions of its offsets, `inner`. */
  readonly isOnOffsets?: true;
}
