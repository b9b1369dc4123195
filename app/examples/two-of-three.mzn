% Three wishes, of which exactly two must come true.
include "all_different.mzn";
include "increasing.mzn";

array[1..3] of var 1..4: x;
var bool: distinct;
var bool: rising;
var bool: small;

constraint distinct <-> all_different(x);
constraint rising <-> increasing(x);
constraint small <-> sum(x) <= 5;
constraint distinct + rising + small = 2;

solve satisfy;
