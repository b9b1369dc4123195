include "workbench.mzn";

var 1..6: lunch;
var 1..6: swim;
var bool: B;

constraint B <-> far_apart(lunch, swim, 2);
constraint lunch <= 3;
constraint swim > lunch;

solve satisfy;
