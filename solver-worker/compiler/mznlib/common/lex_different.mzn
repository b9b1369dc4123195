include "fzn_lex_different.mzn";

% x and y are not the same list: they differ at some position, or in length.
predicate lex_different(array[$X] of var int: x, array[$Y] of var int: y) =
  fzn_lex_different(array1d(x), array1d(y));
