include "regular_nfa.mzn";

% 1 is a working day, and 2 a day off.
array[1..4] of var 1..2: day;
var bool: B;

% State 1 waits, and on a day off it may guess that the rest begins.
% States 2 and 3 have seen one day and two days of it.
array[1..3, 1..2] of set of int: next =
  [| {1}, {1, 2}
   | {},  {3}
   | {3}, {3} |];

constraint B <-> regular_nfa(day, 3, 2, next, 1, {3});

solve :: int_search(day, input_order, indomain_min) satisfy;
