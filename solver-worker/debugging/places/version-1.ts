import { isSteered } from '../../flatzinc/steering.ts';
import { engineOf, learningOf } from '../../run.ts';
import type { Session } from '../../session/session.ts';

/** These came in three forms: plain, with `_reif` and with `_imp`. */
const REIFIABLE = `
  array_bool_xor bool_clause bool_eq bool_le bool_lin_eq bool_lin_le bool_lt bool_not bool_xor
  int_eq int_le int_lin_eq int_lin_le int_lin_ne int_lt int_ne set_in
  fzn_all_different_int fzn_atleast_nvalue fzn_atmost_nvalue fzn_change fzn_circuit_from
  fzn_cumulative fzn_cumulative_ends fzn_cumulatives fzn_decreasing_bool fzn_decreasing_int
  fzn_diffn fzn_diffn_k_rows fzn_diffn_nonstrict fzn_diffn_nonstrict_k_rows fzn_disjunctive
  fzn_disjunctive_strict fzn_global_cardinality fzn_global_cardinality_closed
  fzn_global_cardinality_low_up fzn_global_cardinality_low_up_closed fzn_increasing_bool
  fzn_increasing_int fzn_lex_different fzn_nvalue fzn_permutation fzn_same
  fzn_strictly_decreasing_bool fzn_strictly_decreasing_int fzn_strictly_increasing_bool
  fzn_strictly_increasing_int`;

const OTHERS = `
  array_bool_and array_bool_and_imp array_bool_element array_bool_or array_bool_or_imp
  array_int_element array_int_maximum array_int_minimum array_var_bool_element
  array_var_int_element bool2int bool_and bool_and_imp bool_or bool_or_imp
  int_abs int_div int_max int_min int_mod int_plus int_pow int_pow_fixed
  int_times`;

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/**
 * The FlatZinc predicates that step as they did when version 1 links were written. Never add one:
 * any other was decomposed then. Take one out if its steps change.
 */
export const VERSION_1_PREDICATES: ReadonlySet<string> = new Set([
  ...wordsOf(REIFIABLE).flatMap((name) => [name, `${name}_reif`, `${name}_imp`]),
  ...wordsOf(OTHERS),
]);

/** Whether a step number of version 1 means in this run what it meant then. */
export function stepsAsVersion1({ model, execution }: Session): boolean {
  const { settings, extraGlobals = [] } = execution.spec;
  // The workbench's constraints came with the link.
  const own = new Set(extraGlobals.map(({ predicate }) => predicate));
  const isKnown = ({ predicate }: { readonly predicate: string }): boolean =>
    VERSION_1_PREDICATES.has(predicate) || own.has(predicate.replace(/_(reif|imp)$/, ''));
  const isPlain = learningOf(settings) === 'off' && !settings.freeSearch && !settings.seed;
  if (!isPlain || isSteered(execution.posted)) return false;
  return engineOf(settings) === 'faithful' && model.constraints.every(isKnown);
}
