% As many days as possible without a clash, when some lectures are tied together.
include "all_different.mzn";
include "global_cardinality.mzn";
array[1..3, 1..3] of var 1..3: slot;
array[1..3] of var bool: fine;

constraint forall(d in 1..3)(fine[d] <-> all_different(slot[d, ..]));
constraint slot[1, 1] + slot[1, 2] + slot[2, 3] = 4;
constraint global_cardinality(array1d(slot), [1, 2], [4, 2]);
constraint sum(fine) >= 2;
solve satisfy;
