% Runs the automaton with a state 0 that it never leaves, entered too on a symbol outside S.
predicate fzn_regular_set_reif(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F,
  var bool: b
) =
  let {
    array[int] of var int: word = array1d(x);
    array[int, int] of int: next = array2d(0..Q, S, [0 | s in S] ++ array1d(d));
    array[0..length(x)] of var 0..Q: state;
  } in
  state[0] = q0 /\
  forall(i in index_set(word))(
    state[i] = if word[i] in S then next[state[i - 1], word[i]] else 0 endif
  ) /\
  b = (state[length(x)] in F);
