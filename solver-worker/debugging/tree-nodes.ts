import type { Relation } from '../run.ts';

/** The fields of a search node. Nodes lie in one array in the order of their opening, root first. */
export const NODE = {
  step: 0,
  parent: 1,
  flags: 2,
  variable: 3,
  relation: 4,
  value: 5,
  size: 6,
} as const;

/** What a node's `relation` is an index into. */
export const NODE_RELATIONS: readonly Relation[] = ['=', '!=', '<=', '>='];

/** What happened at a node, as bits. The last four tell how a B was decided there. */
export const NODE_FLAGS = {
  failed: 1,
  solution: 2,
  entailed: 4,
  disentailed: 8,
  propagated: 16,
  chosen: 32,
} as const;
