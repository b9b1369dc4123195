% The standard file reverses the list, which would show it backwards and under another name.
include "increasing.mzn";
include "fzn_decreasing_int.mzn";
include "fzn_decreasing_int_reif.mzn";
include "fzn_decreasing_bool.mzn";
include "fzn_decreasing_bool_reif.mzn";

predicate decreasing(array[$X] of var bool: x) = fzn_decreasing_bool(array1d(x));
predicate decreasing(array[$X] of var int: x) = fzn_decreasing_int(array1d(x));

predicate decreasing(array[$X] of var opt int: x) =
  increasing(reverse(array1d(x)));
predicate decreasing(array[$X] of var opt float: x) =
  increasing(reverse(array1d(x)));
predicate decreasing(array[$X] of var set of int: x) =
  increasing(reverse(array1d(x)));
