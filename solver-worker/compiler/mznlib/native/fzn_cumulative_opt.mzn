% An absent task takes no time.
predicate fzn_cumulative_opt(
  array[int] of var opt int: start,
  array[int] of var int: duration,
  array[int] of var int: resource,
  var int: capacity
) =
  fzn_cumulative(
    [start[i] default 0 | i in index_set(start)],
    [duration[i] * occurs(start[i]) | i in index_set(start)],
    resource,
    capacity
  );
