include "value_precede_chain.mzn";

% An absent element counts as a value outside the chain. The standard one can take 0 from within it.
predicate fzn_value_precede_chain_int_opt(array[int] of int: chain, array[int] of var opt int: x) =
  if length(chain) = 0 then true
  else
    let { int: outside = if 0 in array2set(chain) \/ had_zero(x) then max(chain) + 1 else 0 endif; } in
    value_precede_chain(chain, arrayXd(x, [v default outside | v in x]))
  endif;
