include "fzn_graph.mzn";

predicate fzn_dreachable_reif(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) = b <-> fzn_reaches(from, to, root, ns, es);
