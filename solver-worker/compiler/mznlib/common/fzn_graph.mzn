% A graph is its nodes, index_set(ns), and its edges from[e] -> to[e]; ns and es choose among them.

% For each node, the least of its own head start and the lengths of the chosen paths into it, each
% with the head start of its first node. Every edge adds 1, so a cycle cannot support itself.
function array[int] of var int: fzn_distances(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: es,
  array[int] of var int: start
) :: promise_total =
  let {
    int: far = max([0] ++ [ub(v) | v in start]);
    array[index_set(start)] of var 0..far: distance;
    constraint forall(n in index_set(start))(
      distance[n] = min([start[n]] ++ [
        distance[from[e]] + 1 + far * (1 - es[e]) | e in index_set(es) where to[e] = n /\ from[e] != n
      ])
    );
  } in distance;

% The root is a chosen node, chosen edges join chosen nodes, and they lead from the root to all.
predicate fzn_reaches(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es
) =
  let {
    int: far = length(ns);
    array[int] of var int: distance =
      fzn_distances(from, to, es, arrayXd(ns, [far * (root != n) | n in index_set(ns)]));
  } in
  exists(n in index_set(ns))(root = n /\ ns[n]) /\
  forall(e in index_set(es))(es[e] -> ns[from[e]] /\ ns[to[e]]) /\
  forall(n in index_set(ns))(ns[n] -> distance[n] < far);

predicate fzn_reaches_undirected(
  array[int] of int: from, array[int] of int: to, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es
) = fzn_reaches(from ++ to, to ++ from, root, ns, es ++ es);

% What makes a connected graph a tree.
predicate fzn_has_fewest_edges(array[int] of var bool: ns, array[int] of var bool: es) =
  sum(es) + 1 = sum(ns);

% The last node for which this holds, or else one that is no node.
function var int: fzn_last_node(array[int] of var bool: holds) :: promise_total =
  if length(holds) = 0 then 0
  else
    let { int: before = min(index_set(holds)) - 1; } in
    before + max(n in index_set(holds))((n - before) * holds[n])
  endif;
