% FlatZinc arrays start at 1, so the first bin goes with the loads.
predicate fzn_bin_packing_load(
  array[int] of var int: load, array[int] of var int: bin, array[int] of int: weight
) =
  if length(load) = 0 then length(bin) = 0
  else fzn_bin_packing_load_from(load, bin, weight, min(index_set(load))) endif;
