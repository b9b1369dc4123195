import type { ExplanationKind, Listings } from '../engine/reason.ts';
import { type ReificationKinds, reificationListings } from '../reification/explanations.ts';

/** The kinds of explanation, by family. A folder's `explanations.ts` merges its own into this. */
export interface Families {
  reification: ReificationKinds;
}

/** The intersection of a union's members. */
type AllOf<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

declare module '../engine/reason.ts' {
  interface ExplanationKinds extends AllOf<Families[keyof Families]> {}
}

const ENGINE_LISTINGS: Listings<'given' | 'cycle' | 'nogood'> = {
  given: ({ read, bounds }) => [read, bounds],
  cycle: ({ members }) => [members, []],
  nogood: ({ number }) => [[], [number]],
};

const FOLDER_LISTINGS = import.meta.glob('./*/explanations.ts', {
  eager: true,
  import: 'listings',
});

/** Every kind of explanation. Each table is checked against the kinds that its own file declares. */
export const LISTINGS: Listings<ExplanationKind> = Object.assign(
  ENGINE_LISTINGS,
  reificationListings,
  ...Object.values(FOLDER_LISTINGS),
);
