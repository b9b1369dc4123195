import type { Range } from '../../engine/ranges.ts';
import type { Relation } from '../../run.ts';
import type { VariableView } from '../../session/model-view.ts';

export type Pair<T> = readonly [left: T, right: T];

/** A place that two runs can share: the root, a move, or a path of search decisions. */
export interface Place {
  readonly kind: 'root' | 'move' | 'decision';
  readonly restriction: { variable: VariableView; relation: Relation; value: number } | null;
  readonly depth: number;
}

/** How one run stood once it had propagated at a place. */
export interface Visit {
  /** Its fixpoint or failure. */
  readonly step: number;
  readonly failed: boolean;
  /** The values left, over the variables that both runs have. */
  readonly values: number;
  readonly checks: number;
  /** The Bs that were decided there. */
  readonly decided: readonly Decided[];
}

export interface Decided {
  readonly name: string;
  readonly value: boolean;
  readonly by: 'entailment' | 'disentailment' | 'propagation' | 'nogood' | 'choice';
  readonly step: number;
  readonly place: Place;
}

export interface ComparisonRow {
  readonly place: Place;
  /** Null for a run that never came there. */
  readonly visits: Pair<Visit | null>;
  readonly differs: boolean;
}

export interface Difference {
  readonly row: ComparisonRow;
  /** Some of the domains that differ, when both runs came there and neither failed. */
  readonly domains: readonly { variable: VariableView; sides: Pair<readonly Range[]> }[];
}

/** Measured without tracing. */
export interface Totals {
  readonly nodes: number;
  readonly failures: number;
  readonly solutions: number;
  readonly nogoods: number;
  readonly backjumps: number;
  readonly checks: number;
  readonly propagations: number;
  /** In milliseconds. */
  readonly time: number;
  readonly complete: boolean;
}

export interface ComparisonReport {
  readonly isFinished: boolean;
  /** The first places, and those from the first difference on. */
  readonly rows: readonly ComparisonRow[];
  /** How many places the runs went through in step, and whether that was all of them. */
  readonly alike: number;
  readonly alikeToTheEnd: boolean;
  readonly firstDifference: Difference | null;
  /** For each B, the first time that each run decided it. */
  readonly firstDecided: readonly { name: string; sides: Pair<Decided | null> }[];
  readonly totals: Pair<Totals>;
}
