include "workbench.mzn";

var 1..3: a;
var 2..4: b;
var 1..9: c;
var 5..7: y;

constraint greatest(y, [a, b, c]);

solve satisfy;
