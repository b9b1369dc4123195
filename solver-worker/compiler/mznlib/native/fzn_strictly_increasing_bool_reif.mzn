predicate fzn_strictly_increasing_bool_reif(array[int] of var bool: x, var bool: b);
predicate fzn_strictly_increasing_bool_imp(array[int] of var bool: x, var bool: b);
