% The standard one lacks a pair of brackets, which leaves b free.
predicate fzn_sliding_sum_reif(int: low, int: up, int: width, array[int] of var int: x, var bool: b) =
  let { array[int] of var int: y = array1d(x); } in
  b <-> forall(before in 0..length(y) - width)(sum(i in 1..width)(y[before + i]) in low..up);
