% For a native MiniZinc: the standard definition loses solutions when a cost is negative.
include "fzn_cost_mdd_reif.mzn";

predicate fzn_cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level,
  int: E, array[int] of int: from, array[int] of set of int: label, array[int] of int: cost,
  array[int] of int: to, var int: total_cost
) = fzn_cost_mdd_holds(xs, level, from, label, cost, to, total_cost);
