% Under a negation, MiniZinc 2.6 half-reifies the terms of a sum the wrong way round.
include "fzn_fully_reified.mzn";

predicate fzn_at_least_set_reif(int: n, array[int] of var set of int: x, set of int: v, var bool: b) =
  let { var 0..length(x): found; constraint found = sum(fzn_fully_reified([s = v | s in x])); } in
  b <-> found >= n;
