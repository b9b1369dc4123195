predicate fzn_lex_different(array[int] of var int: x, array[int] of var int: y) =
  if length(x) = length(y) then exists(i in index_set(x))(x[i] != y[i]) else true endif;
