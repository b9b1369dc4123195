include "workbench.mzn";

array[1..3] of var 1..4: x;
var bool: B;

constraint B <-> occurs(3, x);
constraint x[1] < x[2];
constraint x[2] < x[3];

solve satisfy;
