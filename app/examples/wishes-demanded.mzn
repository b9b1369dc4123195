% Three demands on two meetings.
var 1..3: x;
var 1..3: y;

constraint x < y;
constraint x >= 2;
constraint y <= 2;

solve satisfy;
