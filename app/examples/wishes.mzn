% Three wishes for two meetings.
var 1..3: x;
var 1..3: y;
var bool: before;
var bool: late;
var bool: early;
var 0..3: met;

constraint before <-> x < y;
constraint late <-> x >= 2;
constraint early <-> y <= 2;
constraint met = before + late + early;

solve maximize met;
