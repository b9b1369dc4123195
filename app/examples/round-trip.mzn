% Each of five stops sends its van on to a neighbour. Is that one round trip, or several separate loops?
include "circuit.mzn";

array[1..5] of set of int: roads = [{2, 3}, {1, 3, 4}, {1, 4, 5}, {3, 5}, {1, 4}];
array[1..5] of var 1..5: next;
var bool: one_trip;

constraint forall(s in 1..5)(next[s] in roads[s]);
constraint one_trip <-> circuit(next);

solve :: int_search(next, input_order, indomain_min) satisfy;
