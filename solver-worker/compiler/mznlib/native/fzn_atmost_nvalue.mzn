predicate fzn_atmost_nvalue(var int: m, array[int] of var int: x);
predicate fzn_atmost_nvalue_reif(var int: m, array[int] of var int: x, var bool: b);
predicate fzn_atmost_nvalue_imp(var int: m, array[int] of var int: x, var bool: b);
