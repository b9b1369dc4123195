include "fzn_fits.mzn";

predicate fzn_cumulative_opt(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: h, var int: limit
) = fzn_fits(s, d, h, limit, true);
