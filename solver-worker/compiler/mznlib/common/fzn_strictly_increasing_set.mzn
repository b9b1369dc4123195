% The standard one is undefined, and so false, on an empty array.
predicate fzn_strictly_increasing_set(array[int] of var set of int: xs) =
  forall(i in index_set(xs) where i - 1 in index_set(xs))(xs[i - 1] < xs[i]);
