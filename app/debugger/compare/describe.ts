import type { Decided, Place, Range, VariableView } from '../../../solver-worker/api.ts';
import { Wording } from '../../narration/wording.ts';

const DECIDERS: Record<Decided['by'], string> = {
  entailment: 'the entailment check',
  disentailment: 'the disentailment check',
  propagation: 'propagation',
  nogood: 'a nogood',
  choice: 'a branch or move',
};

/** The two runs number their variables differently, so each comes with its own description. */
function wordingOf(variable: VariableView): Wording {
  const nothingElse = { aliases: [], arrays: [], constraints: [], globals: [], objective: null };
  return new Wording({ ...nothingElse, variables: [variable], calls: [], goal: 'satisfy' });
}

export function domainText(variable: VariableView, domain: readonly Range[]): string {
  return wordingOf(variable).domain(0, domain);
}

/** "root", or the restriction made there. */
export function placeLabel({ kind, restriction }: Place): string {
  if (restriction === null) return 'root';
  const text = wordingOf(restriction.variable).restriction({ ...restriction, variable: 0 });
  return kind === 'move' ? `your move ${text}` : text;
}

/** "at the root", "after x = 1, at depth 2". */
export function placeText(place: Place): string {
  if (place.kind === 'root') return 'at the root';
  return `after ${placeLabel(place)}${place.kind === 'decision' ? `, at depth ${place.depth}` : ''}`;
}

export function decidedText({ value, by, place }: Decided): string {
  return `${value} by ${DECIDERS[by]}, ${placeText(place)}`;
}
