include "fzn_atmost_nvalue.mzn";

% x takes at most m distinct values.
predicate atmost_nvalue(var int: m, array[$X] of var int: x) = fzn_atmost_nvalue(m, array1d(x));
