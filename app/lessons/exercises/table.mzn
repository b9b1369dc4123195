include "workbench.mzn";

array[1..3] of var 1..4: x;

constraint in_table(x, [| 1, 2, 3 | 2, 3, 1 | 3, 1, 2 | 3, 2, 2 |]);
constraint x[1] > x[3];

solve satisfy;
