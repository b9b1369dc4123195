var 1..3: x;
var {1, 6}: y;
var 2..9: total;

constraint x + y = total;

solve satisfy;
