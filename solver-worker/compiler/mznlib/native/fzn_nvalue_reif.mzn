predicate fzn_nvalue_reif(var int: m, array[int] of var int: x, var bool: b);
predicate fzn_nvalue_imp(var int: m, array[int] of var int: x, var bool: b);
