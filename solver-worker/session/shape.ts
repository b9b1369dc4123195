import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';

/** The problem that a model's structure shows it to be. It only chooses how a frame is drawn. */
export type Shape = GridShape | ScheduleShape | BoardShape | GraphShape;

/** A matrix, with the parts of it that its global constraints are about. */
export interface GridShape {
  readonly kind: 'grid';
  /** An index into the model's arrays. */
  readonly array: number;
  readonly regions: readonly Region[];
}

export interface Region {
  readonly constraint: number;
  /** Positions in the array, those of its clues included. */
  readonly cells: readonly number[];
  /** A block is in one piece. Null for scattered cells. */
  readonly form: 'row' | 'column' | 'diagonal' | 'block' | null;
}

export interface ScheduleShape {
  readonly kind: 'schedule';
  readonly tasks: readonly Task[];
  readonly resources: readonly Resource[];
  readonly precedences: readonly Precedence[];
  /** The objective, if it is a time by which tasks must have ended. */
  readonly makespan: Var | null;
}

export interface Task {
  readonly start: Var;
  readonly duration: Var;
}

export interface Resource {
  readonly constraint: number;
  readonly name: string;
  /** `task` is an index into the tasks. A machine has neither heights nor a limit. */
  readonly uses: readonly { readonly task: number; readonly height: Var | null }[];
  readonly limit: Var | null;
}

/** One task ends before another starts. */
export interface Precedence {
  readonly constraint: number;
  readonly before: number;
  readonly after: number;
}

/** A list whose values are positions: one piece in each line of a square board. */
export interface BoardShape {
  readonly kind: 'board';
  readonly array: number;
  readonly positions: Range;
  /** The expressions such as `q[2] + 2`, whose values are squares too. */
  readonly offsets: ReadonlyMap<Var, Offset>;
}

/** `base + by` */
export interface Offset {
  readonly base: Var;
  readonly by: number;
}

export interface GraphShape {
  readonly kind: 'graph';
  readonly nodes: readonly Var[];
  readonly edges: readonly Edge[];
  /** How many constraints on several variables are no edge. */
  readonly omitted: number;
}

/** All the constraints between two nodes. */
export interface Edge {
  readonly ends: readonly [Var, Var];
  readonly constraints: readonly number[];
}
