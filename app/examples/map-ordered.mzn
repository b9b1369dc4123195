% Three colours for a map of four
% regions. Only a and d do not touch.
var 1..3: a;
var 1..3: b;
var 1..3: c;
var 1..3: d;

constraint a != b /\ a != c;
constraint b != c;
constraint b != d /\ c != d;

% Keep one naming of the colours.
constraint a < b /\ b < c;

solve :: int_search(
  [a, b, c, d],
  input_order, indomain_min
) satisfy;
