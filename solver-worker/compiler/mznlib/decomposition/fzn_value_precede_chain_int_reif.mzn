include "fzn_climbs.mzn";

% A value that is twice in the chain would have to precede itself: its rank is out of reach.
predicate fzn_value_precede_chain_int_reif(
  array[int] of int: chain, array[int] of var int: x, var bool: b
) =
  b <-> fzn_climbs([sum(k in 1..length(chain))(k * (x[i] = array1d(chain)[k])) | i in index_set(x)]);
