% Three numbers in rising order.
var 1..4: x;
var 1..4: y;
var 1..4: z;

constraint x < y;
constraint y < z;

solve satisfy;
