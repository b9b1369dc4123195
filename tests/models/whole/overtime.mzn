% A shorter schedule may be bought with a larger crew.
include "cumulative.mzn";
include "disjunctive.mzn";
array[1..5] of int: length = [3, 2, 4, 2, 3];
array[1..5] of var 0..12: start;
var bool: overtime;
var 0..16: finish = max(t in 1..5)(start[t] + length[t]);

constraint overtime <-> not cumulative(start, length, [2, 1, 2, 3, 1], 3);
constraint cumulative(start, length, [2, 1, 2, 3, 1], 5);
constraint disjunctive(start[1..2], length[1..2]) \/ start[3] = 0;
solve minimize 2 * finish + 5 * overtime;
