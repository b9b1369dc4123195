/** Work that pauses often, by yielding, so that its caller can stop. */
export type Work<Result> = Generator<undefined, Result, unknown>;

/** Constraints are known by their numbers. */
export type Subset = readonly number[];

export type Answer =
  | { readonly kind: 'satisfiable'; readonly solution: string }
  /** `core` is a part of the subset that is unsatisfiable too. */
  | { readonly kind: 'unsatisfiable'; readonly core: Subset }
  /** The effort ran out; or, with an error, no effort would do. */
  | { readonly kind: 'unknown'; readonly error?: Error };

/** Decides whether some of the constraints can hold together. */
export interface Oracle {
  readonly size: number;
  /** @param effort In propagator runs and decisions. */
  check(subset: Subset, effort: number): Work<Answer>;
  /**
   * Call it after a solution of all of an unsatisfiable set but `missing`. Returns other members
   * without which the rest of it can hold, as far as that is cheap to find.
   */
  rotate?(set: Subset, missing: number, known: ReadonlySet<number>): Work<Subset>;
}
