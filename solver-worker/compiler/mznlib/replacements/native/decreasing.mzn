% The standard file reverses the list, which would show it backwards and under another name.
include "increasing.mzn";
include "fzn_decreasing_int.mzn";
include "fzn_decreasing_int_reif.mzn";
include "fzn_decreasing_bool.mzn";
include "fzn_decreasing_bool_reif.mzn";
include "fzn_fully_reified.mzn";

predicate decreasing(array[$X] of var bool: x) = fzn_decreasing_bool(fzn_fully_reified(x));
predicate decreasing(array[$X] of var $$E: x) = fzn_decreasing_int(enum2int(array1d(x)));

predicate decreasing(array[$X] of var opt $$E: x) =
  let { array[int] of var opt int: y = enum2int(array1d(x)); } in
  forall(i, j in index_set(y) where i < j)(
    absent(y[i]) \/ absent(y[j]) \/ deopt(y[i]) >= deopt(y[j])
  );
predicate decreasing(array[$X] of var opt float: x) =
  let { array[int] of var opt float: y = array1d(x); } in
  forall(i, j in index_set(y) where i < j)(
    absent(y[i]) \/ absent(y[j]) \/ deopt(y[i]) >= deopt(y[j])
  );
predicate decreasing(array[$X] of var set of $$E: x) =
  let { array[int] of var set of int: y = enum2int(array1d(x)); } in
  forall(i in 2..length(y))(y[i - 1] >= y[i]);
