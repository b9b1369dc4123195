% Four jobs for four people.
% Person i charges i an hour,
% and job j takes j hours.
include "all_different.mzn";

array[1..4] of var 1..4: job;
var 20..30: cost;

constraint all_different(job);
constraint cost =
  sum(i in 1..4)(i * job[i]);

solve :: int_search(
    job, input_order, indomain_min)
  :: restart_constant(1)
  :: relax_and_reconstruct(job, 50)
  minimize cost;
