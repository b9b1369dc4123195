import type { Range } from '../../engine/ranges.ts';
import type { Relation } from '../../run.ts';

/**
 * A point of a run, told by what happened there, so that another engine can look for it. Links and
 * saved work hold it as it is: see docs/links-and-storage.md before changing what a field means.
 */
export interface RunPlace {
  /** How many of the run's moves had been made. */
  readonly moves: number;
  /** The decisions from the root to the newest node, as far as `MAX_LEGS` go. */
  readonly path: readonly Leg[];
  /** Stands for the decisions below those. */
  readonly below?: { readonly decisions: number; readonly digest: number };
  /** How often the search had restarted when it opened that node; absent for never. */
  readonly restarts?: number;
  /** That node's number. It says how long to look, and never where. */
  readonly node: number;
  readonly event: Happening;
  /** How many such events had come since the node's decision or the last move; absent for none. */
  readonly repeat?: number;
  /** The latest pruning before it in that node, to fall back on. */
  readonly after?: Loss;
}

/** A decision or, with `through`, a `!=` for each value from `value` to that one, in this order. */
export type Leg = readonly [variable: string, relation: Relation, value: number, through?: number];

/** An event in the user's terms. */
export interface Happening {
  readonly type: string;
  readonly variable?: string;
  /** The first ranges that a pruning removed. */
  readonly values?: readonly Range[];
  /** Where the user wrote the constraint, as `file:line:column`, or else a cause such as `search`. */
  readonly by?: string;
  /** For the workings of a global: its B or, if that is a constant, its first variable. */
  readonly of?: string;
  /** Such as the check that ran, the side that was posted, or a solution's objective. */
  readonly detail?: string;
}

export interface Loss {
  readonly variable: string;
  readonly values: readonly Range[];
}

/** How near to a place a seek came. */
export type PlaceMatch =
  | 'exact'
  /** The same event, below other decisions that come to the same. */
  | 'other-path'
  /** The step at which the same values went in another way. */
  | 'other-cause'
  /** The node is there, and the event is not. */
  | 'no-event'
  /** The search leaves the path, and this is the last node on it. */
  | 'no-node'
  /** A version 1 step number means nothing in this run, which opens after its moves. */
  | 'renumbered';

/** So many legs take about 600 characters of a link. */
export const MAX_LEGS = 150;

const DIGEST_MODULUS = 2 ** 40 - 87;

/** The digest of some decisions and one more. That of none is 0. */
export function digestWith(digest: number, [variable, relation, value]: Leg): number {
  const text = `${variable}${relation}${value}`;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (digest * 8179 + (hash >>> 0)) % DIGEST_MODULUS;
}
