% The cheapest roster in which nobody works three days running, or a day after a night: regular, count.
include "regular.mzn";
include "count.mzn";
int: nurses = 4;
int: days = 6;
set of int: N = 1..nurses;
set of int: D = 1..days;
array[N, D] of var 1..3: shift; % day, night, off
array[1..3] of int: cost = [2, 3, 0];

constraint forall(n in N)(regular(shift[n, ..], 4, 3, [| 2, 3, 1 | 4, 4, 1 | 0, 4, 1 | 0, 0, 1 |], 1, 1..4));
constraint forall(d in D, s in 1..2)(count(shift[.., d], s, 1));

solve :: int_search([shift[n, d] | d in D, n in N], input_order, indomain_min)
  minimize sum(n in N, d in D)((1 + (n * d + d * d) mod 5) * cost[shift[n, d]]);
