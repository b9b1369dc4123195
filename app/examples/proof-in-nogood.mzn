% All four differ, or else three of them rise.
include "globals.mzn";

var 1..4: w;
var 1..4: x;
var 1..4: y;
var 1..4: z;
var bool: B;
var bool: C;

constraint B <-> all_different([w, x, y, z]);
constraint C <-> strictly_increasing([w, y, z]);
constraint B \/ C;

solve :: int_search([x, y, z, w], anti_first_fail, indomain_split)
  satisfy;
