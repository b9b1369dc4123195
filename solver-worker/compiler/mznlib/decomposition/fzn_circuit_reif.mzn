% The standard library has no reified circuit. Walk from the first node: the n-th step must return
% to it, and no earlier one. A successor that is no node is replaced, so that the walk is defined.
predicate fzn_circuit_reif(array[int] of var int: xs, var bool: b) =
  if length(xs) <= 1 then b = (length(xs) = 0)
  else
    let {
      set of int: Nodes = index_set(xs);
      int: n = length(xs);
      int: first = min(Nodes);
      array[Nodes] of var Nodes: next =
        array1d(Nodes, [min(max(x, first), max(Nodes)) | x in xs]);
      array[0..n] of var Nodes: walk;
    } in
    walk[0] = first /\
    forall(k in 1..n)(walk[k] = next[walk[k - 1]]) /\
    (b <-> forall(x in xs)(x in Nodes) /\ walk[n] = first /\ forall(k in 1..n - 1)(walk[k] != first))
  endif;
