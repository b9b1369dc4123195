% The standard file decomposes the Boolean form.
include "fzn_strictly_increasing_int.mzn";
include "fzn_strictly_increasing_int_reif.mzn";
include "fzn_strictly_increasing_bool.mzn";
include "fzn_strictly_increasing_bool_reif.mzn";
include "fzn_fully_reified.mzn";

predicate strictly_increasing(array[$X] of var bool: x) = fzn_strictly_increasing_bool(fzn_fully_reified(x));
predicate strictly_increasing(array[$X] of var int: x) = fzn_strictly_increasing_int(array1d(x));

% Spelt out, because older standard libraries have no such forms to call.
predicate strictly_increasing(array[$X] of var opt int: x) =
  let { array[int] of var opt int: y = array1d(x); } in
  forall(i, j in index_set(y) where i < j)(
    absent(y[i]) \/ absent(y[j]) \/ deopt(y[i]) < deopt(y[j])
  );
predicate strictly_increasing(array[$X] of var opt float: x) =
  let { array[int] of var opt float: y = array1d(x); } in
  forall(i, j in index_set(y) where i < j)(
    absent(y[i]) \/ absent(y[j]) \/ deopt(y[i]) < deopt(y[j])
  );
predicate strictly_increasing(array[$X] of var set of int: x) =
  let { array[int] of var set of int: y = array1d(x); } in
  forall(i in 2..length(y))(y[i - 1] < y[i]);
