% Three meetings, and five wishes that cannot all be met.
include "all_different.mzn";

var 1..3: a;
var 1..3: b;
var 1..3: c;

constraint all_different([a, b, c]);
constraint a <= 2;
constraint b <= 2;
constraint a < b;
constraint c <= 2;
