import type { Atom } from '../engine/atoms.ts';

/** Hears of what learning does beside the engine, and like the engine's observer has no say. */
export interface LearningObserver {
  /** Told at the failure, before the backjump. */
  learnt(learnt: Learnt): void;
  watchMoved(nogood: number, from: Atom, to: Atom): void;
  forgot(nogoods: readonly number[]): void;
  /** Learning did not pay. All nogoods are dropped, and the search goes on depth first. */
  backedOff(): void;
}

export interface Learnt {
  /** From 1. */
  readonly number: number;
  /** They cannot all hold. The first is the implication point, and the first two are watched. */
  readonly atoms: readonly Atom[];
  /** The depth that the search goes back to. */
  readonly depth: number;
  /** How many decisions it undoes on the way besides the latest. */
  readonly skipped: number;
  /** Works it out, so ask only during the call. */
  graph(): ConflictGraph;
}

/** The part of the implication graph that an analysis walked. */
export interface ConflictGraph {
  /** In the order in which they became true. Everything else refers to them by index. */
  readonly nodes: readonly ConflictNode[];
  /** The propagator that failed, or -1 for a cycle, and the nodes that it failed on. */
  readonly failedBy: number;
  readonly failure: readonly number[];
  /** The nodes that were replaced by their antecedents, in that order. */
  readonly resolved: readonly number[];
  /** The nodes that were left in the cut, but that the others imply. */
  readonly dropped: readonly number[];
}

export interface ConflictNode {
  /** As much of the change as the conflict needs. */
  readonly atom: Atom;
  /** The number of decisions in force. */
  readonly level: number;
  /** `holes`: a bound moved past values that were gone already. */
  readonly cause: 'decision' | 'propagator' | 'nogood' | 'holes';
  /** The propagator's id, or the nogood's number. */
  readonly by: number;
  /** Empty unless it was resolved. */
  readonly antecedents: readonly number[];
}
