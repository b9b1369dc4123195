% Three boxes in a crate, one of which may be turned: either they fit, or they are lined up.
include "diffn.mzn";
include "increasing.mzn";
array[1..3] of var 0..2: x;
array[1..3] of var 0..1: y;
var 1..2: w;

constraint diffn(x, y, [w, 2, 1], [3 - w, 1, 1]) xor increasing([x[i] + y[i] | i in 1..3]);
constraint x[1] + w <= 3;
solve satisfy;
