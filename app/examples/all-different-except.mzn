include "all_different.mzn";

var 0..1: a;
var 0..2: b;
var 1..2: c;
var 0..3: d;
var bool: B;

constraint B <-> all_different([a, b, c, d], {0});

solve :: int_search([a, b, c, d], input_order, indomain_max) satisfy;
