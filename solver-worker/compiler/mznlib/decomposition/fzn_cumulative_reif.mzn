include "fzn_fits.mzn";

predicate fzn_cumulative_reif(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: h, var int: limit,
  var bool: b
) = fzn_fits(s, d, h, limit, b);
