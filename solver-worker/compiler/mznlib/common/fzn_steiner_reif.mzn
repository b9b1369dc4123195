include "fzn_graph.mzn";

predicate fzn_steiner_reif(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight, var bool: b
) =
  b <-> fzn_reaches_undirected(from, to, fzn_last_node(ns), ns, es) /\
    fzn_has_fewest_edges(ns, es) /\ weight = sum(e in 1..E)(w[e] * es[e]);
