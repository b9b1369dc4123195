% The standard file lets the compiler half-reify the elements of an array of Booleans.
include "fzn_increasing_int.mzn";
include "fzn_increasing_int_reif.mzn";
include "fzn_increasing_bool.mzn";
include "fzn_increasing_bool_reif.mzn";
include "fzn_fully_reified.mzn";
include "fzn_increasing_int_opt.mzn";
include "fzn_increasing_int_opt_reif.mzn";
include "fzn_increasing_set.mzn";
include "fzn_increasing_set_reif.mzn";
include "fzn_increasing_float.mzn";
include "fzn_increasing_float_reif.mzn";
include "fzn_increasing_float_opt.mzn";
include "fzn_increasing_float_opt_reif.mzn";

predicate increasing(array[$X] of var bool: xs) = fzn_increasing_bool(fzn_fully_reified(xs));
predicate increasing(array[$X] of var $$E: xs) = fzn_increasing_int(enum2int(array1d(xs)));
predicate increasing(array[$X] of var opt $$E: xs) = fzn_increasing_int_opt(enum2int(array1d(xs)));
predicate increasing(array[$X] of var set of $$E: xs) = fzn_increasing_set(enum2int(array1d(xs)));
predicate increasing(array[$X] of var float: xs) = fzn_increasing_float(array1d(xs));
predicate increasing(array[$X] of var opt float: xs) = fzn_increasing_float_opt(array1d(xs));
