% The standard file decomposes the Boolean form.
include "fzn_strictly_increasing_int.mzn";
include "fzn_strictly_increasing_int_reif.mzn";
include "fzn_strictly_increasing_bool.mzn";
include "fzn_strictly_increasing_bool_reif.mzn";
include "fzn_fully_reified.mzn";

predicate strictly_increasing(array[$X] of var bool: x) = fzn_strictly_increasing_bool(fzn_fully_reified(x));
predicate strictly_increasing(array[$X] of var $$E: x) = fzn_strictly_increasing_int(enum2int(array1d(x)));

predicate strictly_increasing(array[$X] of var opt $$E: x) =
  let { array[int] of var opt int: y = enum2int(array1d(x)); } in
  forall(i, j in index_set(y) where i < j)(
    absent(y[i]) \/ absent(y[j]) \/ deopt(y[i]) < deopt(y[j])
  );
predicate strictly_increasing(array[$X] of var opt float: x) =
  let { array[int] of var opt float: y = array1d(x); } in
  forall(i, j in index_set(y) where i < j)(
    absent(y[i]) \/ absent(y[j]) \/ deopt(y[i]) < deopt(y[j])
  );
predicate strictly_increasing(array[$X] of var set of $$E: x) =
  let { array[int] of var set of int: y = enum2int(array1d(x)); } in
  forall(i in 2..length(y))(y[i - 1] < y[i]);
