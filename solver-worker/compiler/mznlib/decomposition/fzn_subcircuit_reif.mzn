% Models rely on getting this with it.
include "alldifferent.mzn";

% Walk from the first node that is not its own successor. With m such nodes, the m-th step must
% return to it, and no earlier one. A successor that is no node is replaced, so that the walk is defined.
predicate fzn_subcircuit_reif(array[int] of var int: x, var bool: b) =
  if length(x) = 0 then b
  else
    let {
      set of int: Nodes = index_set(x);
      int: last = max(Nodes);
      array[Nodes] of var int: next = array1d(Nodes, [min(max(v, min(Nodes)), last) | v in x]);
      var int: m = sum(i in Nodes)(x[i] != i);
      array[0..length(x)] of var Nodes: walk;
    } in
    walk[0] = min(i in Nodes)(last - (last - i) * (x[i] != i)) /\
    forall(k in 1..length(x))(walk[k] = next[walk[k - 1]]) /\
    (b <-> forall(v in x)(v in Nodes) /\
      forall(k in 1..length(x))(k <= m -> (walk[k] = walk[0] <-> k = m)))
  endif;
