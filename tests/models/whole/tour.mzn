% The cheapest tour, with its inverse and a rule on the order of visits.
include "circuit.mzn";
include "inverse.mzn";
include "nvalue.mzn";
int: n = 6;
array[1..n, 1..n] of int: cost = array2d(1..n, 1..n, [1 + (i * 7 + j * j * 3) mod 11 | i, j in 1..n]);
array[1..n] of var 1..n: next;
array[1..n] of var 1..n: before;

constraint circuit(next) /\ inverse(next, before);
constraint nvalue(2, [next[i] mod 3 | i in 1..3]) -> before[1] > 3;
solve minimize sum(i in 1..n)(cost[i, next[i]]);
