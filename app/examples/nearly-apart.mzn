include "all_different.mzn";

var {1, 2}: a;
var {3, 5}: b;
var {4, 5, 6}: c;
var bool: B;

constraint B <-> all_different([a, b, c]);

solve satisfy;
