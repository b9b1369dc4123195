% FlatZinc arrays start at 1, so the first node goes with the successors.
predicate fzn_circuit(array[int] of var int: xs) =
  if length(xs) = 0 then true else fzn_circuit_from(xs, min(index_set(xs))) endif;
