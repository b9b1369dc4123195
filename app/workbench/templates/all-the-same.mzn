include "workbench.mzn";

var 1..4: a;
var 2..5: b;
var 1..5: c;
var bool: B;

constraint B <-> all_the_same([a, b, c]);
constraint a + b <= 5;
constraint c > b + 1;

solve satisfy;
