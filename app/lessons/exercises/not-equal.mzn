include "workbench.mzn";

var 1..2: x;
var 1..2: y;
var 1..3: z;

constraint not_equal(x, y);
constraint not_equal(x, z);
constraint not_equal(y, z);

solve satisfy;
