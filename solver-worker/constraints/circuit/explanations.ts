import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** A node is given as the value that stands for it. */
export interface CircuitKinds {
  'not-a-node': { successor: Var; first: number; last: number };
  'own-successor': { successor: Var; node: number };
  /** `arcs` are the successors of all the nodes of `path` but the last. */
  'short-cycle': { arcs: readonly Var[]; path: readonly number[] };
  'no-way-out': { successors: readonly Var[]; nodes: readonly number[] };
  /** `next` has a node for each of `successors`. */
  tour: { successors: readonly Var[]; next: readonly number[] };
  'still-connected': { successors: readonly Var[]; matched: readonly number[] };
  'closes-circuit': { arcs: readonly Var[] };
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends CircuitKinds {}
}

export const circuitListings: Listings<keyof CircuitKinds> = {
  'not-a-node': ({ successor, first, last }) => [[successor], [first, last]],
  'own-successor': ({ successor, node }) => [[successor], [node]],
  'short-cycle': ({ arcs, path }) => [arcs, path],
  'no-way-out': ({ successors, nodes }) => [successors, nodes],
  tour: ({ successors, next }) => [successors, next],
  'still-connected': ({ successors, matched }) => [successors, matched],
  'closes-circuit': ({ arcs }) => [arcs, []],
};
