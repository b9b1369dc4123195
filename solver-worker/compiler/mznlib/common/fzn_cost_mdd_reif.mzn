include "fzn_mdd_taken.mzn";

predicate fzn_cost_mdd_reif(
  array[int] of var int: x, int: N, array[int] of int: level,
  int: E, array[int] of int: from, array[int] of set of int: label, array[int] of int: cost,
  array[int] of int: to, var int: total, var bool: b
) = b <-> fzn_cost_mdd_holds(x, level, from, label, cost, to, total);

predicate fzn_cost_mdd_holds(
  array[int] of var int: x, array[int] of int: level, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to, var int: total
) =
  let { array[int] of var bool: taken = fzn_mdd_taken(x, level, from, label, to); } in
  exists(e in index_set(to) where to[e] = 0)(taken[e]) /\
  total = sum(e in index_set(to))(cost[e] * taken[e]);
