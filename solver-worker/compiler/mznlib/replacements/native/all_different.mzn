% The standard file calls the native constraint inside a conjunction, where a reified call loses its
% annotations, such as ::bounds. Here each form is a single call.
include "analyse_all_different.mzn";
include "fzn_all_different_int.mzn";
include "fzn_all_different_int_reif.mzn";
include "fzn_all_different_int_opt.mzn";
include "fzn_all_different_set.mzn";
include "fzn_all_different_set_reif.mzn";
include "fzn_alldifferent_except.mzn";
include "fzn_alldifferent_except_reif.mzn";

predicate all_different(array[$I] of var $$V: xs, set of $$V: except = {}) =
  if card(except) > 0 then
    fzn_alldifferent_except(array1d(xs), except)
  else
    fzn_all_different_int(array1d(xs))
  endif;
predicate all_different(array[$I] of var opt $$V: xs) = fzn_all_different_int_opt(array1d(xs));
predicate all_different(array[$I] of var set of $$V: xs) = fzn_all_different_set(array1d(xs));

predicate alldifferent(array[$I] of var $$V: xs, set of $$V: except = {}) = all_different(xs, except);
predicate alldifferent(array[$I] of var opt $$V: xs) = all_different(xs);
predicate alldifferent(array[$I] of var set of $$V: xs) = all_different(xs);
