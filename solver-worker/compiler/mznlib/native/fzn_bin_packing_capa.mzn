% FlatZinc arrays start at 1, so the first bin goes with the capacities.
predicate fzn_bin_packing_capa(
  array[int] of int: capacity, array[int] of var int: bin, array[int] of int: weight
) =
  if length(capacity) = 0 then length(bin) = 0
  else fzn_bin_packing_capa_from(capacity, bin, weight, min(index_set(capacity))) endif;
