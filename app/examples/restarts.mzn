% If a is 2, then x, y and z have
% only two values between them.
var 1..2: a;
var 1..3: b;
var 1..3: c;
var 1..3: x;
var 1..3: y;
var 1..3: z;

constraint x != y;
constraint x != z;
constraint y != z;
constraint x + a <= 4;
constraint y + a <= 4;
constraint z + a <= 4;

solve :: int_search(
  [a, b, c, x, y, z],
  input_order, indomain_random
) :: restart_constant(2) satisfy;
