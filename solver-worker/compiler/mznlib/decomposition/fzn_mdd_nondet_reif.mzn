include "fzn_mdd_taken.mzn";

% The standard one has no solution where b should be false.
predicate fzn_mdd_nondet_reif(
  array[int] of var int: x, int: N, array[int] of int: level,
  int: E, array[int] of int: from, array[int] of set of int: label, array[int] of int: to,
  var bool: b
) =
  let { array[int] of var bool: taken = fzn_mdd_taken(x, level, from, label, to); } in
  b <-> exists(e in 1..E where to[e] = 0)(taken[e]);
