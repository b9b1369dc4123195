predicate fzn_strictly_decreasing_bool(array[int] of var bool: x);
