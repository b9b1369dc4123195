% Runs the automaton with a state 0 that it never leaves, entered too on a symbol outside 1..S.
predicate fzn_cost_regular_reif(
  array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total, var bool: b
) =
  let {
    array[int] of var int: word = [max(0, min(v, S + 1)) | v in x];
    array[int, int] of int: next = fzn_with_border(d);
    array[int, int] of int: price = fzn_with_border(cost);
    array[0..length(x)] of var 0..Q: state;
  } in
  state[0] = q0 /\
  forall(i in index_set(word))(state[i] = next[state[i - 1], word[i]]) /\
  (b <-> state[length(x)] in F /\ total = sum(i in index_set(word))(price[state[i - 1], word[i]]));

% With zeros above, to the left and to the right.
function array[int, int] of int: fzn_with_border(array[int, int] of int: t) =
  let { int: Q = max(index_set_1of2(t)); int: S = max(index_set_2of2(t)); } in
  array2d(0..Q, 0..S + 1, [if q > 0 /\ s in 1..S then t[q, s] else 0 endif | q in 0..Q, s in 0..S + 1]);
