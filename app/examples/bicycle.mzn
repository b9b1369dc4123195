include "mdd.mzn";

var 1..3: frame;
var 1..3: wheels;
var 1..3: gears;
var bool: B;

% Edge e leads from node tail[e] to node head[e] on the values label[e].
% Node 1 is the root, and node 0 the end.
array[int] of int: level = [1, 2, 2, 3, 3];
array[int] of int: tail = [1, 1, 2, 2, 3, 4, 5];
array[int] of int: head = [2, 3, 4, 5, 5, 0, 0];
array[int] of set of int: label = [{1}, 2..3, {1}, {2}, 2..3, 1..3, {3}];

constraint B <-> mdd([frame, wheels, gears], 5, level, 7, tail, label, head);

solve :: int_search([frame, wheels, gears], input_order, indomain_min) satisfy;
