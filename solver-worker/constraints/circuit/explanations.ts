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

  // The rest are those of subcircuit, in which a node that is its own successor is skipped.
  /** As `short-cycle`, with a node that cannot be skipped. */
  'misses-node': { arcs: readonly Var[]; path: readonly number[]; missed: number };
  /** These are fixed to a cycle. It misses a node that cannot be skipped, or else the rest are. */
  'one-tour': { successors: readonly Var[]; missed: number | null };
  /** `nodes` lead only to each other, or to skipped ones. `from` is among them, and `to` is not. */
  'cut-off': { successors: readonly Var[]; nodes: readonly number[]; from: number; to: number };
  /** `node` cannot be skipped. It leads to `nodes`, itself among them, and they never lead back. */
  'no-way-back': { successors: readonly Var[]; nodes: readonly number[]; node: number };
  subtour: { successors: readonly Var[]; next: readonly number[] };
  'required-connected': { successors: readonly Var[]; matched: readonly number[] };
  'closes-subcircuit': { arcs: readonly Var[] };
}

declare module '../listings.ts' {
  interface Families {
    circuit: CircuitKinds;
  }
}

export const listings: Listings<keyof CircuitKinds> = {
  'not-a-node': ({ successor, first, last }) => [[successor], [first, last]],
  'own-successor': ({ successor, node }) => [[successor], [node]],
  'short-cycle': ({ arcs, path }) => [arcs, path],
  'no-way-out': ({ successors, nodes }) => [successors, nodes],
  tour: ({ successors, next }) => [successors, next],
  'still-connected': ({ successors, matched }) => [successors, matched],
  'closes-circuit': ({ arcs }) => [arcs, []],
  'misses-node': ({ arcs, path, missed }) => [arcs, [...path, missed]],
  'one-tour': ({ successors }) => [successors, []],
  'cut-off': ({ successors, from, to }) => [successors, [from, to]],
  'no-way-back': ({ successors, node }) => [successors, [node]],
  subtour: ({ successors, next }) => [successors, next],
  'required-connected': ({ successors, matched }) => [successors, matched],
  'closes-subcircuit': ({ arcs }) => [arcs, []],
};
