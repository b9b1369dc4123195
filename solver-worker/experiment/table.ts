/** The columns of Table 1 in Fages and Soliman (section 4). Each adds to the one before. */
export const VARIANTS = ['none', 'minimal', 'disentailment', 'full', 'watched'] as const;
export type Variant = (typeof VARIANTS)[number];

export const PROBLEMS = ['contrived', 'langford'] as const;
export type Problem = (typeof PROBLEMS)[number];

/** The extra time that the paper reports, as a fraction of the time without reification. */
export const PAPER_OVERHEADS: Readonly<Record<Problem, Readonly<Record<Variant, number>>>> = {
  contrived: { none: 0, minimal: 0.02, disentailment: 0.13, full: 0.46, watched: 0.13 },
  langford: { none: 0, minimal: 0.01, disentailment: 0.09, full: 0.16, watched: 0.09 },
};

export interface Measurement {
  readonly variant: Variant;
  /** The median over the rounds so far. */
  readonly milliseconds: number;
  /** The median over the rounds of the extra time, as a fraction of that round's `none`. */
  readonly overhead: number;
  readonly nodes: number;
  readonly checks: number;
}

export interface ExperimentProgress {
  /** From 0 to 1. */
  readonly done: number;
  /** A problem appears once it has had a round. */
  readonly results: Readonly<Partial<Record<Problem, readonly Measurement[]>>>;
}
