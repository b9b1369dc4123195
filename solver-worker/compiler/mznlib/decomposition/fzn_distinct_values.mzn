include "fzn_has_few_values.mzn";

function var int: fzn_distinct_values(array[int] of var int: x) =
  if fzn_has_few_values(x) then
    sum(value in dom_array(x))(exists(v in x)(v = value))
  else
    sum(i in index_set(x))(forall(j in 1..i - 1)(x[j] != x[i]))
  endif;
