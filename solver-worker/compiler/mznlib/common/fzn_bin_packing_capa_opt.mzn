include "bin_packing_capa.mzn";

% Absent items go to a spare bin. The standard one lets an item that occurs name that bin too.
predicate fzn_bin_packing_capa_opt(
  array[int] of int: capacity, array[int] of var opt int: bin, array[int] of int: weight
) =
  if length(bin) = 0 then true
  else
    let { int: spare = max(index_set(capacity)) + 1; } in
    bin_packing_capa(
      array1d(min(index_set(capacity))..spare, capacity ++ [sum(weight)]),
      arrayXd(bin, [place default spare | place in bin]),
      weight
    ) /\ forall(place in bin where ub(place) >= spare)(place != spare)
  endif;
