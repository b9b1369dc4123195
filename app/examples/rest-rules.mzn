include "regular.mzn";

enum Shift = {day, night, off};
array[1..4] of var Shift: r;
var bool: B;

% No day shift after a night, and at most two nights in a row.
% States: 1 rested, 2 after one night, 3 after two. 0 rejects.
array[1..3, 1..3] of int: next =
  [| 1, 2, 1
   | 0, 3, 1
   | 0, 0, 1 |];

constraint B <-> regular(enum2int(r), 3, 3, next, 1, 1..3);

solve satisfy;
