% The standard one is undefined, and so false, on an empty array.
predicate fzn_increasing_bool_reif(array[int] of var bool: x, var bool: b) =
  b <-> forall(i in 2..length(x))(x[i - 1] <= x[i]);
