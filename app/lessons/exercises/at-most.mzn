include "workbench.mzn";

array[1..4] of var 1..3: x;
var bool: B;

constraint B <-> at_most_k(x, 2, 1);

solve satisfy;
