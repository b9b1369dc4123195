% For each edge of a decision diagram, whether x leads from the root along it.
function array[int] of var bool: fzn_mdd_taken(
  array[int] of var int: x, array[int] of int: level,
  array[int] of int: from, array[int] of set of int: label, array[int] of int: to
) :: promise_total =
  let {
    set of int: Edges = index_set(from);
    array[Edges] of var bool: taken;
    array[int] of var bool: reached =
      [n = 1 \/ exists(e in Edges where to[e] = n)(taken[e]) | n in index_set(level)];
    constraint forall(e in Edges)(taken[e] <-> reached[from[e]] /\ x[level[from[e]]] in label[e]);
  } in taken;
