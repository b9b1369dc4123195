% The same talks, with one constraint
% that the others already imply.
include "all_different.mzn";

var 1..3: a;
var 1..3: b;
var 1..2: x;
var 1..2: y;
var 1..2: z;

constraint x != y;
constraint x != z;
constraint y != z;
constraint all_different([x, y, z]);

solve :: int_search(
  [a, b, x, y, z],
  input_order, indomain_min
) satisfy;
