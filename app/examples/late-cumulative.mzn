% One machine: a short job before or after a long one.
include "cumulative.mzn";

var {0, 1, 3}: short;
var bool: B;

constraint B <-> cumulative([short, 1], [1, 2], [1, 1], 1);

solve satisfy;
