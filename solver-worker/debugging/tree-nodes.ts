/** The fields of a search node. Nodes lie in one array in the order of their opening, root first. */
export const NODE = { step: 0, parent: 1, flags: 2, size: 3 } as const;

/** What happened at a node, as bits. The last four tell how a B was decided there. */
export const NODE_FLAGS = {
  failed: 1,
  solution: 2,
  entailed: 4,
  disentailed: 8,
  propagated: 16,
  chosen: 32,
} as const;
