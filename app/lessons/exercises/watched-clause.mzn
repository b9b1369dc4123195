include "workbench.mzn";

array[1..5] of var bool: x;

constraint some_true(x);

solve satisfy;
