include "fzn_graph.mzn";

% If any node reaches all, then so does the last one that no earlier node reaches. With head starts
% further apart than any path is long, such a node is one that keeps its own.
predicate fzn_dconnected_reif(
  array[int] of int: from, array[int] of int: to,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) =
  let {
    array[int] of int: start = arrayXd(ns, [k * length(ns) | k in 0..length(ns) - 1]);
    array[int] of var int: distance = fzn_distances(from, to, es, start);
    var int: root = fzn_last_node(arrayXd(ns, [ns[n] /\ distance[n] = start[n] | n in index_set(ns)]));
  } in
  b <-> fzn_reaches(from, to, root, ns, es);
