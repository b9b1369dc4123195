% Seat the guests so that friends are close and each seat's neighbours match: inverse, element, maximum.
include "inverse.mzn";
int: n = 10;
set of int: N = 1..n;
array[N, N] of int: dislike = array2d(N, N, [(7 * i * j + i * i + 3 * j) mod 23 | i, j in N]);
array[N] of var N: guest;
array[N] of var N: seat;

constraint inverse(guest, seat);

solve :: int_search(guest, input_order, indomain_min)
  minimize sum(i in 1..n - 1)(dislike[guest[i], guest[i + 1]]) + 3 * max(i in 1..n - 1)(abs(seat[i] - seat[i + 1]));
