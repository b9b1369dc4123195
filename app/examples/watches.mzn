include "all_different.mzn";

array[1..4] of var 1..6: x;
var bool: B;

constraint B <-> all_different(x);

solve satisfy;
