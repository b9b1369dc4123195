include "fzn_members.mzn";

predicate fzn_regular_nfa(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F
) = fzn_regular_nfa_arcs_set(array1d(x), Q, S, array1d(d), q0, F, fzn_members(array1d(d)));
