include "member.mzn";

var 1..2: a;
var 2..3: b;
var 3..4: c;
var 2..5: y;
var bool: B;

constraint B <-> member([a, b, c], y);

solve :: int_search([a, b, y, c], input_order, indomain_min) satisfy;
