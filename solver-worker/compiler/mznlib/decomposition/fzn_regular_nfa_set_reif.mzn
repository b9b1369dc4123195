% Follows all runs at once: live[i, q] says that one of them is in state q after i symbols.
predicate fzn_regular_nfa_reif(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of set of int: d, int: q0,
  set of int: F, var bool: b
) =
  let {
    array[int] of var int: word = array1d(x);
    array[int, int] of set of int: next = array2d(1..Q, S, d);
    array[int, int] of set of int: symbols =
      array2d(1..Q, 1..Q, [{s | s in S where q in next[p, s]} | p, q in 1..Q]);
    array[0..length(x), 1..Q] of var bool: live;
  } in
  forall(q in 1..Q)(live[0, q] = (q = q0)) /\
  forall(i in index_set(word), q in 1..Q)(
    live[i, q] <-> exists(p in 1..Q where symbols[p, q] != {})(live[i - 1, p] /\ word[i] in symbols[p, q])
  ) /\
  (b <-> exists(q in F)(live[length(x), q]));
