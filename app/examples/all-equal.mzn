include "all_equal.mzn";

var 1..4: a;
var {2, 4, 5}: b;
var 2..5: c;
var bool: B;

constraint B <-> all_equal([a, b, c]);

solve :: int_search([a, b, c], input_order, indomain_max) satisfy;
