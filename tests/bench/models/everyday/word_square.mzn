% A square of made-up words, with the heaviest diagonal: table.
include "table.mzn";
int: n = 4;
int: letters = 13;
int: words = 900;
set of int: N = 1..n;
array[1..words, N] of int: word =
  array2d(1..words, N, [(w * w * (31 + 6 * i) + 97 * w * i) mod 9973 mod letters + 1 | w in 1..words, i in N]);
array[N, N] of var 1..letters: grid;

constraint forall(i in N)(table(grid[i, ..], word) /\ table(grid[.., i], word));
constraint grid[1, 2] < grid[2, 1];

solve :: int_search(array1d(grid), input_order, indomain_min) maximize sum(i, j in N)((i * j mod 3) * grid[i, j]);
