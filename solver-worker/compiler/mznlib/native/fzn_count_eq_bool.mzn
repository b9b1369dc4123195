include "fzn_fully_reified.mzn";

predicate fzn_count_eq_bool(array[int] of var bool: x, var bool: value, var int: n) =
  if is_fixed(value) then reify_count_bool(fzn_fully_reified(x), fix(value), n)
  else n = sum(v in x)(bool2int(v = value)) endif;
