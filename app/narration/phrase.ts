import type { Evidence } from '../../solver-worker/api.ts';
import type { Wording } from './wording.ts';

/**
 * A reason, witness or proof as a short clause, without capital or full stop, that reads well after
 * "because" and after "not yet:". For example: "x[1] and x[2] can both be 3". It never says
 * "entailed" or "disentailed", which are kept for the verdicts.
 */
export type Phrase = (evidence: Evidence, say: Wording) => string;

/** Keyed by evidence kind. Each file in `phrases/` exports one, named `phrases`. */
export type Phrases = Readonly<Record<string, Phrase>>;

const TABLES = import.meta.glob<Phrases>('./phrases/*.ts', { eager: true, import: 'phrases' });
const PHRASES = new Map(Object.values(TABLES).flatMap((table) => Object.entries(table)));

export function hasPhrase(kind: string): boolean {
  return PHRASES.has(kind);
}

export function phraseOf(evidence: Evidence, say: Wording): string {
  const phrase = PHRASES.get(evidence.kind);
  if (phrase !== undefined) return phrase(evidence, say);
  const { variables } = evidence;
  return `it follows from ${variables.length > 0 ? say.names(variables) : 'the constraint alone'}`;
}
