include "workbench.mzn";

array[1..4] of var 1..6: x;

constraint adds_up(x, 21);
constraint x[1] < x[2];

solve satisfy;
