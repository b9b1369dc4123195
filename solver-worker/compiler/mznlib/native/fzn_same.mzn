predicate fzn_same(array[int] of var int: x, array[int] of var int: y);
predicate fzn_same_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);
predicate fzn_same_imp(array[int] of var int: x, array[int] of var int: y, var bool: b);
