include "increasing.mzn";

var 1..3: a;
var 3..5: b;
var 4..7: c;
var 7..8: d;
var bool: B;

constraint B <-> increasing([a, b, c, d]);

solve satisfy;
