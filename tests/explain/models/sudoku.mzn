% Clues from a valid grid, and one more, which is wrong.
include "all_different.mzn";
function int: digit(int: i, int: j) = (3 * i + i div 3 + j) mod 9 + 1;
array[0..8, 0..8] of var 1..9: x;
constraint forall(i, j in 0..8 where (i * i + 5 * j * j + i * j + j) mod 7 < 3)(x[i, j] = digit(i, j));
constraint x[0, 2] = 5;
constraint forall(i in 0..8)(all_different(x[i, ..]) /\ all_different(x[.., i]));
constraint forall(a, b in 0..2)(all_different([x[3 * a + i, 3 * b + j] | i, j in 0..2]));
