include "fzn_steiner_reif.mzn";

predicate fzn_wst_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: es, var int: weight, var bool: b
) = fzn_steiner_reif(N, E, from, to, w, [true | n in 1..N], es, weight, b);
