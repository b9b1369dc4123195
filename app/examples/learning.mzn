% a, b and d cannot all be 3, but no one constraint can tell.
var 1..3: a;
var 1..3: b;
var 1..3: c;
var 1..3: d;
var 1..6: x;
var 1..9: y;
var 1..9: z;

constraint d < x;
constraint x + a <= y;
constraint x + b <= z;
constraint y + z <= 13;

solve :: int_search([a, b, c, d], input_order, indomain_max)
  maximize d;
