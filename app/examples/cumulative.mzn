% Three jobs share a crew of 3.
include "cumulative.mzn";

var 0..1: dig;
var 2..5: pour;
var 0..6: clean;
var bool: B;

constraint B <-> cumulative(
  [dig, pour, clean],  % starts
  [3, 2, 2],           % durations
  [2, 2, 1],           % workers
  3
);

solve satisfy;
