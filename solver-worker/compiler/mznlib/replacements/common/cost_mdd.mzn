% The standard definition loses solutions when a cost is negative. Our reified one does not.
include "/usr/share/minizinc/std/fzn_cost_mdd.mzn";
include "fzn_cost_mdd_reif.mzn";

predicate cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level,
  int: E, array[int] of int: from, array[int] of set of int: label, array[int] of int: cost,
  array[int] of int: to, var int: total_cost
) =
  assert(
    index_set(level) = 1..N /\ forall(n in 1..N)(level[n] = 1 <-> n = 1),
    "cost_mdd needs a level for each of its \(N) nodes, with node 1 alone at level 1."
  ) /\
  assert(
    forall(edges in [index_set(from), index_set(label), index_set(cost), index_set(to)])(edges = 1..E),
    "cost_mdd needs from, label, cost and to for each of its \(E) edges."
  ) /\
  forall(e in 1..E)(
    assert(
      from[e] in 1..N /\ to[e] in 0..N /\
        level[from[e]] + 1 = if to[e] = 0 then length(xs) + 1 else level[to[e]] endif,
      "cost_mdd: edge \(e) must lead from a node to one of the next level, or from the last level to 0."
    )
  ) /\
  forall(e, f in 1..E where e < f /\ from[e] = from[f])(
    assert(
      label[e] intersect label[f] = {},
      "cost_mdd: edges \(e) and \(f) leave the same node, so their labels must not share a value."
    )
  ) /\
  if forall(c in cost)(c >= 0) then fzn_cost_mdd(xs, N, level, E, from, label, cost, to, total_cost)
  else fzn_cost_mdd_holds(xs, level, from, label, cost, to, total_cost)
  endif;
