export const KEYWORDS: readonly string[] = (
  'annotation case constraint default diff div else elseif endif enum function if in include ' +
  'intersect let maximize minimize mod not of output predicate satisfy solve subset superset ' +
  'symdiff test then type union where xor'
).split(' ');

export const TYPE_WORDS: readonly string[] =
  'ann any array bool float int list opt par record set string tuple var'.split(' ');

export const CONSTANTS: readonly string[] = ['true', 'false', 'infinity'];

/** Built-in functions and search annotations that are worth completing. */
export const BUILT_INS: readonly string[] = (
  'abs array1d array2d bool2int card exists forall index_set length max min product show sum ' +
  'int_search bool_search seq_search input_order first_fail anti_first_fail smallest largest ' +
  'dom_w_deg indomain_min indomain_max indomain_median indomain_split indomain_reverse_split'
).split(' ');
