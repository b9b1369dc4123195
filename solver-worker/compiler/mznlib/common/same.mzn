include "fzn_same.mzn";

% Another name for permutation: x and y are equal as multisets.
predicate same(array[$X] of var int: x, array[$Y] of var int: y) =
  fzn_same(array1d(x), array1d(y));
