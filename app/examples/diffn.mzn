% A 3 by 3 table stands in a corner, or next to it. Where does a 2 by 2 chair fit?
include "diffn.mzn";

var 0..1: table_x;
var 0..0: table_y;
var 2..5: chair_x;
var 1..4: chair_y;
var bool: B;

constraint B <-> diffn([table_x, chair_x], [table_y, chair_y], [3, 2], [3, 2]);

solve satisfy;
