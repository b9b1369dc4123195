include "workbench.mzn";

var 0..4: i;
var 1..2: a;
var {3, 5}: b;
var 6..8: c;
var 3..6: y;

constraint element_at(i, [a, b, c], y);

solve satisfy;
