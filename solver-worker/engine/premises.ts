import type { Evidence, Premise } from '../trace/events.ts';
import type { Var } from './domains.ts';

export const minOf = (variable: Var): Premise => ({ variable, facet: 'min' });
export const maxOf = (variable: Var): Premise => ({ variable, facet: 'max' });
export const boundsOf = (variable: Var): Premise => ({ variable, facet: 'bounds' });
export const domainOf = (variable: Var): Premise => ({ variable, facet: 'domain' });

/** What a reason or a proof rests on, whether or not it spells that out. */
export function premisesBehind({ premises, variables }: Evidence): readonly Premise[] {
  return premises ?? variables.map(domainOf);
}
