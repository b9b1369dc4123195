import type { Relation } from '../run.ts';

/** The fields of a search node. Nodes lie in one array in the order of their opening, root first. */
export const NODE = {
  step: 0,
  parent: 1,
  flags: 2,
  variable: 3,
  relation: 4,
  value: 5,
  epoch: 6,
  /** At a failure, how many decisions its backjump skipped. */
  skipped: 7,
  size: 8,
} as const;

/** A node's step is `step + epoch * STEPS_PER_EPOCH`, since a long search outgrows 32 bits. */
export const STEPS_PER_EPOCH = 2 ** 31;

/** What a node's `relation` is an index into. */
export const NODE_RELATIONS: readonly Relation[] = ['=', '!=', '<=', '>='];

/** What happened at a node, as bits. From `entailed` to `chosen`, how a B was decided there. */
export const NODE_FLAGS = {
  failed: 1,
  solution: 2,
  entailed: 4,
  disentailed: 8,
  propagated: 16,
  chosen: 32,
  /** Search restarted, and this is the first node after that. */
  restarted: 64,
  /** The nogood of the failure before it forces this branch. */
  implied: 128,
  /** A nogood decided a B. */
  learnt: 256,
  /** It failed, and search jumped back from it. */
  jumped: 512,
} as const;
