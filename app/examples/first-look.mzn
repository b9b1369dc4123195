% B is true exactly when the four
% values all differ.
include "all_different.mzn";

array[1..4] of var 1..6: x;
var bool: B;

constraint B <-> all_different(x);

constraint x[2] < x[3];
constraint x[3] + 1 < x[4];
constraint x[1] + x[4] <= 7;

solve satisfy;
