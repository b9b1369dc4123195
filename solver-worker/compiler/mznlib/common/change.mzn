include "fzn_change.mzn";

% Exactly c pairs of neighbours in x satisfy the comparison: change(c, x, ">") counts the descents.
predicate change(var int: c, array[$X] of var int: x, string: comparison) =
  let {
    array[int] of string: known = ["=", "!=", "<", "<=", ">", ">="];
    int: code = sum(i in index_set(known) where known[i] = comparison)(i);
  } in
  assert(
    code > 0,
    "change: the comparison must be one of " ++ join(", ", known) ++ " and not " ++ comparison,
    fzn_change(c, array1d(x), code)
  );
