predicate fzn_cumulative_ends(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: finish,
  array[int] of var int: resource,
  var int: capacity
);
predicate fzn_cumulative_ends_reif(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: finish,
  array[int] of var int: resource,
  var int: capacity,
  var bool: b
);
predicate fzn_cumulative_ends_imp(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: finish,
  array[int] of var int: resource,
  var int: capacity,
  var bool: b
);
