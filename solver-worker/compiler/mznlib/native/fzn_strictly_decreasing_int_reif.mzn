predicate fzn_strictly_decreasing_int_reif(array[int] of var int: x, var bool: b);
predicate fzn_strictly_decreasing_int_imp(array[int] of var int: x, var bool: b);
