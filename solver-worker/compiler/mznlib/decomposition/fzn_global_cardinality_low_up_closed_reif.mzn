include "global_cardinality_low_up.mzn";

% The standard one bounds the sums of the quotas even when a value is counted twice.
predicate fzn_global_cardinality_low_up_closed_reif(
  array[int] of var int: x, array[int] of int: cover, array[int] of int: low, array[int] of int: up,
  var bool: b
) =
  b <-> forall(v in x)(v in array2set(cover)) /\ global_cardinality_low_up(x, cover, low, up) /\
    (card(array2set(cover)) = length(cover) -> length(x) in sum(low)..sum(up));
