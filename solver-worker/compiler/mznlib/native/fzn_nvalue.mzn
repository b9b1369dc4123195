predicate fzn_nvalue(var int: m, array[int] of var int: x);
