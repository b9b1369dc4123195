import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

export interface SubcircuitKinds {
  'one-tour': { successors: readonly Var[] };
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends SubcircuitKinds {}
}

export const subcircuitListings: Listings<keyof SubcircuitKinds> = {
  'one-tour': ({ successors }) => [successors, []],
};
