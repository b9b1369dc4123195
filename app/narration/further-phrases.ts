import { binPackingPhrases } from './phrases/bin-packing.ts';
import { changePhrases } from './phrases/change.ts';
import { circuitPhrases } from './phrases/circuit.ts';
import { diffnPhrases } from './phrases/diffn.ts';
import { globalCardinalityPhrases } from './phrases/global-cardinality.ts';
import { increasingPhrases } from './phrases/increasing.ts';
import { lexDifferentPhrases } from './phrases/lex-different.ts';
import { permutationPhrases } from './phrases/permutation.ts';
import { schedulingPhrases } from './phrases/scheduling.ts';
import { tablePhrases } from './phrases/table.ts';
import { lexPhrases } from './phrases/lex.ts';
import { regularPhrases } from './phrases/regular.ts';
import { countPhrases } from './phrases/count.ts';
import { inversePhrases } from './phrases/inverse.ts';
import { equalitiesPhrases } from './phrases/equalities.ts';

/** The words for the globals that the first screen does without. */
export const FURTHER_PHRASES = {
  ...binPackingPhrases,
  ...changePhrases,
  ...circuitPhrases,
  ...diffnPhrases,
  ...globalCardinalityPhrases,
  ...increasingPhrases,
  ...lexDifferentPhrases,
  ...permutationPhrases,
  ...schedulingPhrases,
  ...tablePhrases,
  ...lexPhrases,
  ...regularPhrases,
  ...countPhrases,
  ...inversePhrases,
  ...equalitiesPhrases,
};
