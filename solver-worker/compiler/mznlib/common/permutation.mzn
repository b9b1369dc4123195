include "fzn_permutation.mzn";

% x and y are equal as multisets: each value occurs in both equally often.
predicate permutation(array[$X] of var int: x, array[$Y] of var int: y) =
  fzn_permutation(array1d(x), array1d(y));
