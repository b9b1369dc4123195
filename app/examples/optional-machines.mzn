% Five jobs are due by hour 8. The workshop has two machines, and can hire a third or a fourth. How few will do?
include "cumulative.mzn";

set of int: Job = 1..5;
array[Job] of int: hours = [4, 3, 3, 2, 2];
array[Job] of int: machines = [2, 1, 2, 1, 2];
int: due = 8;

array[Job] of var 0..due: start;
var bool: two_suffice;
var bool: three_suffice;

constraint forall(j in Job)(start[j] + hours[j] <= due);
constraint start[1] + hours[1] <= start[4];
constraint two_suffice <-> cumulative(start, hours, machines, 2);
constraint three_suffice <-> cumulative(start, hours, machines, 3);
constraint cumulative(start, hours, machines, 4);

solve :: int_search(start, smallest, indomain_min) maximize two_suffice + three_suffice;

output ["Starts: \(start)\nMachines to hire: \(2 - two_suffice - three_suffice)\n"];
