include "fzn_graph.mzn";

% A tree that never branches, and that nothing leaves at the sink.
predicate fzn_dpath_reif(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) =
  b <-> fzn_reaches(from, to, source, ns, es) /\ fzn_has_fewest_edges(ns, es) /\ ns[sink] /\
    forall(n in index_set(ns))(sum(e in index_set(es) where from[e] = n)(es[e]) + (sink = n) <= 1);
