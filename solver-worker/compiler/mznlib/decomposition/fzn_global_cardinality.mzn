include "count.mzn";

% The standard one bounds the sum of the counts even when a value is counted twice.
predicate fzn_global_cardinality(
  array[int] of var int: x, array[int] of int: cover, array[int] of var int: m
) =
  forall(k in index_set(cover))(count(x, cover[k], m[k])) /\
  (card(array2set(cover)) = length(cover) -> length(x) >= sum(m));
