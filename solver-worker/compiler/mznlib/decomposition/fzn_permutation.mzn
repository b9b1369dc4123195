include "fzn_has_few_values.mzn";

predicate fzn_permutation(array[int] of var int: x, array[int] of var int: y) =
  if length(x) != length(y) then
    false
  elseif fzn_has_few_values(x) then
    forall(value in dom_array(x))(sum(v in x)(v = value) = sum(v in y)(v = value))
  else
    forall(value in x)(sum(v in x)(v = value) = sum(v in y)(v = value))
  endif;
