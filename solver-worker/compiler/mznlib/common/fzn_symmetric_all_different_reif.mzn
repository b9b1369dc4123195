include "all_different.mzn";

% The standard one accepts values that are no indices.
predicate fzn_symmetric_all_different_reif(array[int] of var int: x, var bool: b) =
  let { set of int: Indices = index_set(x); } in
  b <-> all_different(x) /\ forall(i, j in Indices where i != j)(x[i] = j -> x[j] = i) /\
    forall(v in x where not (dom(v) subset Indices))(v in Indices);
