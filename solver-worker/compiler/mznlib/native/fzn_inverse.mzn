% FlatZinc arrays start at 1, so the first indices go with them.
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  if length(f) != length(g) then false
  elseif length(f) = 0 then true
  else fzn_inverse_from(f, g, min(index_set(f)), min(index_set(g))) endif;
