include "fzn_atleast_nvalue.mzn";

% x takes at least m distinct values.
predicate atleast_nvalue(var int: m, array[$X] of var int: x) = fzn_atleast_nvalue(m, array1d(x));
