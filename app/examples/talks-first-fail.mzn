% Five talks each pick a slot.
% x, y and z share a speaker.
var 1..3: a;
var 1..3: b;
var 1..2: x;
var 1..2: y;
var 1..2: z;

constraint x != y;
constraint x != z;
constraint y != z;

solve :: int_search(
  [a, b, x, y, z],
  first_fail, indomain_min
) satisfy;
