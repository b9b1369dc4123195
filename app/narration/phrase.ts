import type { Atom, Evidence, ExplanationKind, Var } from '../../solver-worker/api.ts';
import { allDifferentPhrases } from './phrases/all-different.ts';
import { builtinsPhrases } from './phrases/builtins.ts';
import { changePhrases } from './phrases/change.ts';
import { circuitPhrases } from './phrases/circuit.ts';
import { diffnPhrases } from './phrases/diffn.ts';
import { reificationPhrases } from './phrases/generic.ts';
import { globalCardinalityPhrases } from './phrases/global-cardinality.ts';
import { increasingPhrases } from './phrases/increasing.ts';
import { lexDifferentPhrases } from './phrases/lex-different.ts';
import { nvaluePhrases } from './phrases/nvalue.ts';
import { permutationPhrases } from './phrases/permutation.ts';
import { schedulingPhrases } from './phrases/scheduling.ts';
import { tablePhrases } from './phrases/table.ts';
import { lexPhrases } from './phrases/lex.ts';
import { regularPhrases } from './phrases/regular.ts';
import { countPhrases } from './phrases/count.ts';
import { inversePhrases } from './phrases/inverse.ts';
import { subcircuitPhrases } from './phrases/subcircuit.ts';
import { equalitiesPhrases } from './phrases/equalities.ts';
import { binPackingPhrases } from './phrases/bin-packing.ts';
import { listOf, type Phrases, type Wording } from './wording.ts';

/** The type checker finds a kind without a phrase. */
const PHRASES: Phrases<ExplanationKind> = {
  given: ({ read, atoms }, say) => {
    const facts = read.flatMap((x) => factOf(x, atoms, say) ?? []);
    return facts.length === 0 ? 'the constraint alone requires it' : listOf(facts);
  },
  cycle: ({ members }, say) => `${say.names(members)} cannot each lie beyond the one before`,
  ...allDifferentPhrases,
  ...builtinsPhrases,
  ...changePhrases,
  ...circuitPhrases,
  ...diffnPhrases,
  ...reificationPhrases,
  ...globalCardinalityPhrases,
  ...increasingPhrases,
  ...lexDifferentPhrases,
  ...nvaluePhrases,
  ...permutationPhrases,
  ...schedulingPhrases,
  ...tablePhrases,
  ...lexPhrases,
  ...regularPhrases,
  ...countPhrases,
  ...inversePhrases,
  ...subcircuitPhrases,
  ...equalitiesPhrases,
  ...binPackingPhrases,
};

export function phraseOf<Kind extends ExplanationKind>(
  evidence: Evidence<Kind>,
  say: Wording,
): string {
  return PHRASES[evidence.kind](evidence, say);
}

/** What the atoms say of one variable, if anything. */
function factOf(x: Var, atoms: readonly Atom[], say: Wording): string | null {
  const own = atoms.filter(({ variable }) => variable === x);
  const [value, min, max] = (['=', '>=', '<='] as const).map((wanted) => {
    const atom = own.find(({ relation }) => relation === wanted);
    return atom && say.value(x, atom.value);
  });
  const holes = own
    .filter(({ relation }) => relation === '!=')
    .map(({ value, through = value }) =>
      through === value ? say.value(x, value) : say.ranges(x, [[value, through]]),
    );
  const name = say.operand(x);
  if (value !== undefined) return `${name} is ${value}`;
  const but = holes.length === 0 ? '' : ` but is not ${listOf(holes, 'or')}`;
  if (min !== undefined && max !== undefined) return `${name} lies in ${min}..${max}${but}`;
  if (min !== undefined) return `${name} is at least ${min}${but}`;
  if (max !== undefined) return `${name} is at most ${max}${but}`;
  return holes.length === 0 ? null : `${name} cannot be ${listOf(holes, 'or')}`;
}
