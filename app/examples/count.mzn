include "count.mzn";

var 5..6: a;
var 4..6: b;
var 1..6: c;
var 3..6: d;
var 2..5: e;
var bool: B;

constraint B <-> count([a, b, c, d, e], 6, 3);

solve :: int_search([a, b, c, d, e], input_order, indomain_max) satisfy;
