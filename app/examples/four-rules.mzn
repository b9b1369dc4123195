include "all_different.mzn";

var {1, 2}: x;
var {2, 3, 5}: y;
var {3, 4}: z;
var bool: B;

constraint B <-> all_different([x, y, z]);

solve satisfy;
