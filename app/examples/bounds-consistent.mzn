include "all_different.mzn";

var {1, 3}: a;
var {1, 3}: b;
var 1..4: x;

constraint all_different([a, b, x])
  :: bounds_propagation;

solve satisfy;
