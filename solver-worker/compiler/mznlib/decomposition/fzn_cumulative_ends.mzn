include "cumulative.mzn";

predicate fzn_cumulative_ends(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: finish,
  array[int] of var int: resource,
  var int: capacity
) =
  forall(i in index_set(start))(start[i] + duration[i] = finish[i]) /\
    cumulative(start, duration, resource, capacity);
