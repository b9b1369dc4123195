include "value_precede.mzn";

% An absent element counts as a third value. The standard one can take 0 for that when s or t is 0.
predicate fzn_value_precede_int_opt(int: s, int: t, array[int] of var opt int: x) =
  let { int: third = if 0 in {s, t} \/ had_zero(x) then max(s, t) + 1 else 0 endif; } in
  value_precede(s, t, [v default third | v in x]);
