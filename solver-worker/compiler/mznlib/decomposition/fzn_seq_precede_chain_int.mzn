% The standard one fails when no element can reach 0, although only positive values are constrained.
predicate fzn_seq_precede_chain_int(array[int] of var int: x) =
  if length(x) = 0 then true
  elseif ub_array(x) < 0 then true
  else
    let {
      array[int] of var int: y = array1d(x);
      array[index_set(y)] of var lb_array(x)..ub_array(x): best;
    } in
    best[1] <= 1 /\ best[1] = max(y[1], 0) /\
    forall(k in 2..length(y))(best[k] <= best[k - 1] + 1 /\ best[k] = max(y[k], best[k - 1]))
  endif;
