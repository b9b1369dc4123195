% Three meetings, and five wishes that cannot all be met.
% Each wish stands under a B of its own.
include "all_different.mzn";

var 1..3: a;
var 1..3: b;
var 1..3: c;
array[1..5] of var bool: B;

constraint B[1] <-> all_different([a, b, c]);
constraint B[2] <-> a <= 2;
constraint B[3] <-> b <= 2;
constraint B[4] <-> a < b;
constraint B[5] <-> c <= 2;
