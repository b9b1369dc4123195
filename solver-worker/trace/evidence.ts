import { LISTINGS } from '../constraints/listings.ts';
import type { Atom } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import type { Explanation, ExplanationKind } from '../engine/reason.ts';

/** The part of a domain that some atoms of a reason speak of. */
export interface Premise {
  readonly variable: Var;
  readonly facet: 'min' | 'max' | 'bounds' | 'domain';
}

/** What evidence has besides the named fields of its kind. */
export interface EvidenceBasis {
  /**
   * Each was true just before the event, and with the constraint and the declared domains they
   * imply it. The witness of a "not yet" has none.
   */
  readonly atoms: readonly Atom[];
  /** The named fields as two lists, as a version 1 trace has them. */
  readonly variables: readonly Var[];
  readonly values: readonly number[];
  /** What the propagator read, by variable: coarser than the atoms, and without B. */
  readonly premises?: readonly Premise[];
}

/** A reason, witness or proof. */
export type Evidence<Kind extends ExplanationKind = ExplanationKind> = Explanation<Kind> &
  EvidenceBasis;

export function evidenceOf(
  explanation: Explanation,
  atoms: readonly Atom[],
  premises?: readonly Premise[],
): Evidence {
  const [variables, values] = listingOf(explanation);
  // Spreading objects of so many shapes is several times slower.
  return Object.assign({ atoms, variables, values, premises }, explanation);
}

/** The names of the fields of its own kind. */
export function fieldNames(evidence: Evidence): string[] {
  return Object.keys(evidence).filter((name) => !SHARED_FIELDS.has(name));
}

const SHARED_FIELDS = new Set(['kind', 'atoms', 'variables', 'values', 'premises']);

function listingOf<Kind extends ExplanationKind>(
  explanation: Explanation<Kind>,
): readonly [readonly Var[], readonly number[]] {
  return LISTINGS[explanation.kind](explanation);
}

const FACETS = { '>=': 'min', '<=': 'max', '=': 'bounds', '!=': 'domain' } as const;

export function premisesOf(atoms: readonly Atom[]): Premise[] {
  const premises: Premise[] = [];
  for (const { variable, relation } of atoms) {
    const facet = FACETS[relation];
    // The atoms of one variable lie together, its bounds first.
    if (premises.at(-1)?.variable !== variable) premises.push({ variable, facet });
    else premises[premises.length - 1] = { variable, facet: facet === 'domain' ? facet : 'bounds' };
  }
  return premises;
}

export function premiseOf({ variable, relation }: Atom): Premise {
  return { variable, facet: FACETS[relation] };
}

/** Whether the premises say nothing that `premiseOf` would not tell from the atoms. */
export function isOneForEach(premises: readonly Premise[], atoms: readonly Atom[]): boolean {
  return (
    premises.length === atoms.length &&
    premises.every(
      ({ variable, facet }, i) =>
        variable === atoms[i].variable && facet === FACETS[atoms[i].relation],
    )
  );
}
