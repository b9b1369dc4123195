include "table.mzn";

var 1..4: a;
var 1..2: b;
var 1..2: c;
var bool: B;

array[1..6, 1..3] of int: allowed =
  [| 1, 1, 1
   | 1, 1, 2
   | 1, 2, 1
   | 1, 2, 2
   | 2, 1, 2
   | 3, 2, 1 |];

constraint B <-> table([a, b, c], allowed);

solve satisfy;
