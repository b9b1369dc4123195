import type { Diagnostic, Span } from '../diagnostic.ts';
import type { Settings, SourceFile } from '../run.ts';
import type { Piece } from './source/pieces.ts';

/** `step` adds the user's names and source places; `solve` compiles faster. */
export type Purpose = 'step' | 'solve';

/** A compiled model. It is plain data, so it can be stored or sent to a worker. */
export interface Program {
  readonly flatZinc: string;
  /** The name that a place in `flatZinc` is reported under: the user's own, for a .fzn file. */
  readonly flatZincFile: string;
  /** What it was compiled from. Names are cut from this text. */
  readonly files: readonly SourceFile[];
  /** The model that prints a solution; null for a .fzn file, whose solutions print as they are. */
  readonly outputModel: string | null;
  readonly checker?: Checker;
  readonly outline?: Outline;
}

/** What names need to know of the syntax of `files`, so that a program runs without the parser. */
export interface Outline {
  /** The top-level declarations of variables, at their names. A probe's place is an index here. */
  readonly variables: readonly { readonly name: string; readonly span: Span }[];
  /** The definitions of predicates, and of functions that return a `var bool`. */
  readonly predicates: readonly Span[];
  /** By the key of the call's span. */
  readonly argumentsOfCall: Readonly<Partial<Record<string, readonly Span[]>>>;
  /** By the key of the span of a loop variable, where it is declared. */
  readonly enumOfLoop: Readonly<Partial<Record<string, string>>>;
  /** For each file. */
  readonly comments: readonly (readonly Piece[])[];
}

/** A solution checker, whose report is printed with each solution. */
export interface Checker {
  /** The checker itself, then what it includes, and its data. */
  readonly files: readonly SourceFile[];
  /** The names of the data files. */
  readonly data: readonly string[];
  /** Whether solutions print as `dzn` or `json`. */
  readonly printsData: boolean;
}

/** Why a diagnostic arose, where an editor can offer a fix. */
export type DiagnosticCause =
  | { readonly kind: 'missing-parameters'; readonly parameters: readonly MissingParameter[] }
  /** `include "<file>";` would declare the name that the model calls. */
  | { readonly kind: 'missing-include'; readonly file: string }
  /** An `include` names a file that is neither open nor in the library. */
  | { readonly kind: 'missing-file'; readonly file: string }
  /** The span covers a curly quote, no-break space or the like, which `replacement` mends. */
  | { readonly kind: 'typographic-character'; readonly replacement: string }
  /** The model has no solution, and the compiler saw it. */
  | { readonly kind: 'inconsistency' }
  /** A stated limit on size, time or memory was passed. */
  | { readonly kind: 'limit' }
  /** The compiler or the model could not be loaded. Compiling again tries again. */
  | { readonly kind: 'unavailable' };

export interface MissingParameter {
  readonly name: string;
  /** As a model would write it, such as `array[int] of int`. */
  readonly type: string;
}

export interface CompileDiagnostic extends Diagnostic {
  readonly cause?: DiagnosticCause;
}

export interface Compilation {
  /** Null exactly when there is an error among the diagnostics. */
  readonly program: Program | null;
  readonly diagnostics: readonly CompileDiagnostic[];
  /** What the model printed while it was compiled, with `trace` and its kin. */
  readonly printed?: { readonly stdout: string; readonly stderr: string };
  /** In seconds. */
  readonly flatTime: number;
}

export type OutputMode = 'item' | 'dzn' | 'json';

export interface CompileOptions {
  readonly signal?: AbortSignal;
  /** Further files that the model can `include`. They hide library files of the same name. */
  readonly library?: readonly SourceFile[];
  /** The names of the .mzn files to compile together, instead of the first that none includes. */
  readonly models?: readonly string[];
  /** Links a program for solving to its source lines too. Its FlatZinc has the same lines. */
  readonly keepPaths?: boolean;
  /** How `format` will print solutions. The default is `item`. */
  readonly outputMode?: OutputMode;
  readonly outputObjective?: boolean;
  /** In milliseconds. */
  readonly timeLimit?: number;
}

/** Both methods reject with the signal's reason once it is aborted. */
export interface Compiler {
  /**
   * The model is the first .mzn file that no other includes, and every .dzn and .json file is its
   * data. A .mzc or .mzc.mzn file checks its solutions. With no .mzn file, a .fzn file is taken as it is. Whatever goes wrong is a diagnostic.
   */
  compile(
    files: readonly SourceFile[],
    settings: Settings,
    purpose: Purpose,
    options?: CompileOptions,
  ): Promise<Compilation>;

  /**
   * Prints solutions, each written by `writeSolution`, through the model's `output` item: one
   * text for each. Rejects with a `ModelError` when the item fails. A batch costs little more than
   * a single solution.
   */
  format(program: Program, solutions: readonly string[], signal?: AbortSignal): Promise<string[]>;

  /** Starts loading, for a compilation that is likely to come. A failure is left for it to report. */
  warmUp(): void;

  /** Frees the worker. A later call starts another. */
  dispose(): void;
}
