include "increasing.mzn";

var {5, 6}: a;
var {4, 5}: b;
var {3, 4}: c;
var bool: B;

constraint B <-> increasing([a, b, c]);

solve satisfy;
