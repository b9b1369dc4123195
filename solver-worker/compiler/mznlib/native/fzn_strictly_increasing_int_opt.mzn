% For a native MiniZinc 2.6, whose own definition cannot be reified.
predicate fzn_strictly_increasing_int_opt(array[int] of var opt int: x) =
  forall(i, j in index_set(x) where i < j)(absent(x[i]) \/ absent(x[j]) \/ deopt(x[i]) < deopt(x[j]));
