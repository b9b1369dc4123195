include "all_different.mzn";

var {1, 2}: a;
var {1, 2}: b;
var {1, 2, 3}: c;
var {3, 4, 5}: d;
var bool: B;

constraint B <-> all_different([a, b, c, d]);

solve satisfy;
