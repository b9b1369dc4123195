include "fzn_climbs.mzn";

% The standard one takes the maximum of each set, and so forbids the empty set.
predicate fzn_seq_precede_chain_set(array[int] of var set of int: x) =
  fzn_climbs([max([0] ++ [v * (v in x[i]) | v in ub(x[i]) where v > 0]) | i in index_set(x)]);
