include "fzn_members.mzn";

% Level i reads x[i], so with other indices some level has nothing to read.
predicate fzn_mdd_nondet(
  array[int] of var int: x, int: N, array[int] of int: level,
  int: E, array[int] of int: from, array[int] of set of int: label, array[int] of int: to
) =
  if index_set(x) = 1..length(x)
  then fzn_mdd_nondet_arcs(x, N, level, E, from, label, to, fzn_members([label[e] | e in 1..E]))
  else false endif;
