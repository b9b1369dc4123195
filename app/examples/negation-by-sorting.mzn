% all_different(x) holds when x, once sorted, rises strictly.
include "sort.mzn";

var {1, 2}: x;
var {2, 3, 5}: y;
var {3, 4}: z;
array[1..3] of var 1..5: sorted;
var bool: B;

constraint sort([x, y, z], sorted);
constraint B <-> (sorted[1] < sorted[2] /\ sorted[2] < sorted[3]);

solve satisfy;
