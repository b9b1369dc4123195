predicate fzn_permutation(array[int] of var int: x, array[int] of var int: y);
predicate fzn_permutation_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);
predicate fzn_permutation_imp(array[int] of var int: x, array[int] of var int: y, var bool: b);
