% Runs the automaton with a state 0 that it never leaves, entered too on a symbol outside 1..S.
predicate fzn_regular_reif(
  array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  var bool: b
) = let {
  array[int] of var int: word = array1d(x);
  % States count from 1 here, but the rows of d may not.
  array[int, int] of int: next = array2d(1..Q, 1..S, d);
  array[int, int] of int: total =
    array2d(0..Q, 0..S + 1, [if q > 0 /\ s in 1..S then next[q, s] else 0 endif | q in 0..Q, s in 0..S + 1]);
  array[0..length(x)] of var 0..Q: state;
} in
  state[0] = q0 /\
  forall(i in index_set(word))(state[i] = total[state[i - 1], max(0, min(word[i], S + 1))]) /\
  (b <-> state[length(x)] in F);
