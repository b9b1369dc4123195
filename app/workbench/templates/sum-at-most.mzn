include "workbench.mzn";

array[1..3] of var 1..4: x;
var bool: B;

constraint B <-> sum_at_most(x, 7);
constraint x[1] > x[2];
constraint x[3] >= 2;

solve satisfy;
