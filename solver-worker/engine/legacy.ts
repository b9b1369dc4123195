import type { Var } from './domains.ts';

// Reasons by whole facets of domains, for the propagators that do not give atoms yet.

export interface Premise {
  readonly variable: Var;
  readonly facet: 'min' | 'max' | 'bounds' | 'domain';
}

export interface Positional {
  readonly variables: readonly Var[];
  readonly values: readonly number[];
}

export interface LegacyEvidence extends Positional {
  readonly kind: string;
  readonly premises?: readonly Premise[];
}

export type { LegacyEvidence as Evidence };

export const minOf = (variable: Var): Premise => ({ variable, facet: 'min' });
export const maxOf = (variable: Var): Premise => ({ variable, facet: 'max' });
export const boundsOf = (variable: Var): Premise => ({ variable, facet: 'bounds' });
export const domainOf = (variable: Var): Premise => ({ variable, facet: 'domain' });

export const positional = (e: Positional): [readonly Var[], readonly number[]] => [
  e.variables,
  e.values,
];

export const premisesBehind = ({ premises, variables }: LegacyEvidence): readonly Premise[] =>
  premises ?? variables?.map(domainOf) ?? [];

export const legacyOf = (check: object, why: object): LegacyEvidence =>
  (check as { explain(why: object): LegacyEvidence }).explain(why);

export class LegacyReason {
  evidence: LegacyEvidence | null = null;
  scope: readonly Var[] = [];

  because(evidence: LegacyEvidence): void {
    this.evidence = evidence;
  }

  explain(): LegacyEvidence {
    return this.evidence ?? { kind: 'scope', variables: this.scope, values: [] };
  }
}
