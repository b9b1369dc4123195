include "fzn_climbs.mzn";

% A set that holds both values, or neither, does not count.
predicate fzn_value_precede_set_reif(int: s, int: t, array[int] of var set of int: x, var bool: b) =
  b <-> fzn_climbs([
    (s in x[i] /\ not (t in x[i])) + 2 * (t in x[i] /\ not (s in x[i])) | i in index_set(x)
  ]);
