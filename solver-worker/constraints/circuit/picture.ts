import type { Var } from '../../engine/domains.ts';

/** The graph, whose arcs are the domains. Node i, counted from 0, is the value `first + i`. */
export interface CircuitPicture {
  readonly kind: 'circuit';
  readonly successors: readonly Var[];
  readonly first: number;
  /** Whether a node may stay out of the tour, as its own successor. */
  readonly maySkip: boolean;
}

declare module '../pictures.ts' {
  interface Pictures {
    circuit: CircuitPicture;
  }
}
