import type { Atom } from '../engine/atoms.ts';
import type {
  CheckName,
  Evidence,
  Literal,
  Restriction,
  Role,
  TraceEvent,
} from '../trace/events.ts';
import type { Box } from './instance.ts';

type Assignment = readonly number[];

/** What can be the matter. Variables are the instance's, and B comes after the last of them. */
export type Fault =
  | {
      readonly kind: 'lost-solution';
      readonly role: Role;
      readonly solution: Assignment;
      /** Null when the propagator failed outright. */
      readonly variable: number | null;
    }
  | { readonly kind: 'invented-solution'; readonly role: Role; readonly assignment: Assignment }
  | { readonly kind: 'wrong-verdict'; readonly check: CheckName; readonly against: Assignment }
  | {
      readonly kind: 'wrong-reason';
      readonly role: Role;
      readonly reason: Evidence;
      /** It meets the atoms, and contradicts what was inferred from them. Null if one was not true. */
      readonly against: Assignment | null;
    }
  /** As `wrong-reason`, of the atoms that learning gets. These name the engine's variables. */
  | {
      readonly kind: 'wrong-antecedents';
      /** Null for a failure. */
      readonly claim: Atom | null;
      readonly atoms: readonly Atom[];
      readonly against: Assignment | null;
    }
  | { readonly kind: 'check-pruned'; readonly check: CheckName; readonly variable: number }
  | { readonly kind: 'impossible-watch'; readonly role: Role; readonly literal: Literal }
  | { readonly kind: 'slept'; readonly check: CheckName }
  /** A new engine, given the same domains, narrows them: a missed wake-up or stale state. */
  | { readonly kind: 'not-a-fixpoint'; readonly afresh: Box | null; readonly error?: unknown }
  | { readonly kind: 'not-restored'; readonly expected: Box }
  | { readonly kind: 'runs-differ'; readonly by: 'watches' | 'tracing'; readonly other: Box | null }
  | { readonly kind: 'endless' }
  | { readonly kind: 'exception'; readonly error: unknown }
  | { readonly kind: 'missed-verdict'; readonly check: CheckName }
  | {
      readonly kind: 'missed-pruning';
      readonly role: Role;
      /** Null when no solution is left and the propagator did not fail. */
      readonly kept: { readonly variable: number; readonly value: number } | null;
    }
  /** Under `strong` checking stops once B is known, so the posted side must see as much. */
  | { readonly kind: 'weaker-than-check'; readonly check: CheckName };

export interface Finding {
  readonly fault: Fault;
  /** The restrictions from the root to the fault, in groups that are propagated together. */
  readonly path: readonly (readonly Restriction[])[];
  /** The domains when it showed, B last. */
  readonly domains: Box;
  /** The event that was objected to, if one was. */
  readonly event: TraceEvent | null;
  /** Of a check that slept: what it last said "not yet" with. */
  readonly witness: Evidence | null;
  /** Whether another branch had been visited before, which the path alone does not replay. */
  readonly afterBacktracking: boolean;
  readonly watches: boolean;
}

/** Unwinds a run at its first fault. */
export class Found extends Error {
  constructor(
    readonly fault: Fault,
    /** Further restrictions that it takes to bring the fault out. */
    readonly extra: readonly Restriction[] = [],
  ) {
    super(fault.kind);
  }
}
