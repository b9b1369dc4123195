% The standard file reverses the list, which would show it backwards and under another name.
include "strictly_increasing.mzn";
include "fzn_strictly_decreasing_int.mzn";
include "fzn_strictly_decreasing_int_reif.mzn";
include "fzn_strictly_decreasing_bool.mzn";
include "fzn_strictly_decreasing_bool_reif.mzn";

predicate strictly_decreasing(array[$X] of var bool: x) = fzn_strictly_decreasing_bool(array1d(x));
predicate strictly_decreasing(array[$X] of var int: x) = fzn_strictly_decreasing_int(array1d(x));

predicate strictly_decreasing(array[$X] of var opt int: x) =
  strictly_increasing(reverse(array1d(x)));
predicate strictly_decreasing(array[$X] of var opt float: x) =
  strictly_increasing(reverse(array1d(x)));
predicate strictly_decreasing(array[$X] of var set of int: x) =
  strictly_increasing(reverse(array1d(x)));
