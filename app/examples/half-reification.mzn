include "all_different.mzn";

var 1..6: i;
var 4..8: x;

constraint i <= 4 -> all_different([i, x - i, x]);

solve satisfy;
