include "sort_fn.mzn";

% The standard one refuses arrays whose index sets differ.
predicate fzn_sort_reif(array[int] of var int: x, array[int] of var int: y, var bool: b) =
  let { array[int] of var int: sorted = sort(x); } in
  b <-> array1d(sorted) = array1d(y);
