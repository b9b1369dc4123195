% Do the two hands hold the same cards?
include "permutation.mzn";

var {1, 2}: left1;
var {3, 4}: left2;
var {2, 5}: right1;
var {1, 3, 4}: right2;
var bool: B;

constraint B <-> permutation([left1, left2], [right1, right2]);

solve satisfy;
