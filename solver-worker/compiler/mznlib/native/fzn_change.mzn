predicate fzn_change(var int: c, array[int] of var int: x, int: comparison);
predicate fzn_change_reif(var int: c, array[int] of var int: x, int: comparison, var bool: b);
predicate fzn_change_imp(var int: c, array[int] of var int: x, int: comparison, var bool: b);
