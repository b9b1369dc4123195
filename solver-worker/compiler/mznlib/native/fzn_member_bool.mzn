include "fzn_fully_reified.mzn";

predicate fzn_member_bool(array[int] of var bool: x, var bool: y) =
  reify_member_bool(fzn_fully_reified(x), fzn_fully_reified([y])[1]);
