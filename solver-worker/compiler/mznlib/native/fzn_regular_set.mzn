predicate fzn_regular_set(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) = fzn_regular_dfa_set(array1d(x), Q, S, array1d(d), q0, F);

% Its older name, which the standard library declares beside any file that replaces this one.
predicate fzn_regular(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) = fzn_regular_set(x, Q, S, d, q0, F);
