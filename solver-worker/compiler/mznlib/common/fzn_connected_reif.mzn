include "fzn_graph.mzn";

predicate fzn_connected_reif(
  array[int] of int: from, array[int] of int: to,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) = b <-> fzn_reaches_undirected(from, to, fzn_last_node(ns), ns, es);
