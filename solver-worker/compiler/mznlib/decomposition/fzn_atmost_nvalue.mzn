include "fzn_distinct_values.mzn";

predicate fzn_atmost_nvalue(var int: m, array[int] of var int: x) = fzn_distinct_values(x) <= m;
