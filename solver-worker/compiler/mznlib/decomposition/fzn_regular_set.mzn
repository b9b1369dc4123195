% States count from 1 here, but the rows of d may not, which the standard one overlooks.
predicate fzn_regular_set(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) =
  let {
    array[int] of var int: word = array1d(x);
    array[int, int] of int: next = array2d(1..Q, S, d);
    array[0..length(x)] of var 1..Q: state;
  } in
  state[0] = q0 /\
  forall(i in index_set(word))(word[i] in S /\ state[i] = next[state[i - 1], word[i]]) /\
  state[length(x)] in F;

% Its older name, which the standard library declares beside any file that replaces this one.
predicate fzn_regular(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) = fzn_regular_set(x, Q, S, d, q0, F);
