include "workbench.mzn";

var -4..3: x;
var {-1, 1, 2, 4, 5}: y;

constraint absolute(x, y);

solve satisfy;
