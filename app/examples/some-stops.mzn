% A van must call at stops 1 and 4, and may skip the others: a skipped stop is its own successor.
% Do the stops that it calls at make one round trip?
include "subcircuit.mzn";

array[1..5] of set of int: roads = [{2, 3}, {1, 2, 4}, {1, 3, 4}, {2, 5}, {1, 4, 5}];
array[1..5] of var 1..5: next;
var bool: one_trip;

constraint forall(s in 1..5)(next[s] in roads[s]);
constraint one_trip <-> subcircuit(next);

solve :: int_search(next, input_order, indomain_min) satisfy;
