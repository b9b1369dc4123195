include "fzn_permutation.mzn";

predicate fzn_same(array[int] of var int: x, array[int] of var int: y) = fzn_permutation(x, y);
