% States count from 1 here, but the rows of d may not, which the standard one overlooks.
predicate fzn_regular_nfa(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of set of int: d, int: q0,
  set of int: F
) =
  let {
    array[int] of var int: word = array1d(x);
    array[int, int] of set of int: next = array2d(1..Q, S, d);
    array[0..length(x)] of var 1..Q: state;
  } in
  state[0] = q0 /\
  forall(i in index_set(word))(word[i] in S /\ state[i] in next[state[i - 1], fzn_within(word[i], S)]) /\
  state[length(x)] in F;

% When stepping, v keeps its declared domain, and a set at an index outside the array fails the model.
function var int: fzn_within(var int: v, set of int: S) =
  if dom(v) subset S then v else max(min(S), min(v, max(S))) endif;
