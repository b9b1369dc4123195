include "bin_packing_load.mzn";

% Absent items go to a spare bin. The standard one lets an item that occurs name that bin too.
predicate fzn_bin_packing_load_opt(
  array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight
) =
  let { int: spare = max(index_set(load)) + 1; var 0..sum(weight): unpacked; } in
  bin_packing_load(
    array1d(min(index_set(load))..spare, load ++ [unpacked]),
    arrayXd(bin, [place default spare | place in bin]),
    weight
  ) /\ forall(place in bin where ub(place) >= spare)(place != spare);

predicate fzn_bin_packing_load_opt_reif(
  array[int] of var int: load, array[int] of var opt int: bin, array[int] of int: weight,
  var bool: b
) =
  b <-> forall(place in bin)(absent(place) \/ deopt(place) in index_set(load)) /\
    forall(k in index_set(load))(load[k] = sum(i in index_set(bin))(weight[i] * (bin[i] = k)));
