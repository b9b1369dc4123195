% Models rely on getting this with it.
include "alldifferent.mzn";

% FlatZinc arrays start at 1, so the first node goes with the successors.
predicate fzn_subcircuit(array[int] of var int: x) =
  if length(x) = 0 then true else reify_subcircuit(x, min(index_set(x))) endif;
