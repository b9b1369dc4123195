% FlatZinc arrays forget where they start.
predicate reify_inverse(array[int] of var int: f, int: f_first, array[int] of var int: g, int: g_first);

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
  length(f) = length(g) /\
  if length(f) * length(g) = 0 then true
  else reify_inverse(f, min(index_set(f)), g, min(index_set(g))) endif;
