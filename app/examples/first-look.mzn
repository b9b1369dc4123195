% B is true exactly when the four
% values all differ.
include "all_different.mzn";

array[1..4] of var 1..6: x;
var bool: B;

constraint B <-> all_different(x);

constraint x[2] > 1;
constraint x[1] > x[2];
constraint x[3] <= x[1];
constraint x[4] > x[1];

solve :: int_search(
  x, input_order, indomain_min
) satisfy;
