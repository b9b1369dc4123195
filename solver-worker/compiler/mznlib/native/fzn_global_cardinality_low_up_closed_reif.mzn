predicate fzn_global_cardinality_low_up_closed_reif(
  array[int] of var int: x,
  array[int] of int: cover,
  array[int] of int: low,
  array[int] of int: up,
  var bool: b
);
predicate fzn_global_cardinality_low_up_closed_imp(
  array[int] of var int: x,
  array[int] of int: cover,
  array[int] of int: low,
  array[int] of int: up,
  var bool: b
);
