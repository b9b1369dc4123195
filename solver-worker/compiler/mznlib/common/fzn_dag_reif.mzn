% The depth of a node is the length of the longest walk into it, cut off at the number of nodes,
% which only a cycle attains. As when posted, an edge needs the node that it enters, and not the other.
predicate fzn_dag_reif(
  array[int] of int: from, array[int] of int: to,
  array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) =
  let { int: cut = length(ns); array[index_set(ns)] of var 0..cut: depth; } in
  forall(n in index_set(ns))(
    depth[n] = min(cut, max([0] ++ [
      depth[from[e]] + 1 - (cut + 1) * (1 - es[e]) | e in index_set(es) where to[e] = n /\ from[e] != n
    ]))
  ) /\
  (b <-> forall(d in depth)(d < cut) /\ forall(e in index_set(es))(es[e] -> ns[to[e]] /\ from[e] != to[e]));
