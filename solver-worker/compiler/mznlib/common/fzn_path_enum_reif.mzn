include "fzn_graph.mzn";

% A tree with at most two edges at a node, where being the source or the sink counts as one.
predicate fzn_path_reif(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) =
  b <-> fzn_reaches_undirected(from, to, source, ns, es) /\ fzn_has_fewest_edges(ns, es) /\
    ns[sink] /\
    forall(n in index_set(ns))(
      sum(e in index_set(es) where n in {from[e], to[e]})(es[e]) + (source = n) + (sink = n) <= 2
    );
