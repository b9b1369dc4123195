predicate fzn_diffn_reif(
  array[int] of var int: x,
  array[int] of var int: y,
  array[int] of var int: dx,
  array[int] of var int: dy,
  var bool: b
);
predicate fzn_diffn_imp(
  array[int] of var int: x,
  array[int] of var int: y,
  array[int] of var int: dx,
  array[int] of var int: dy,
  var bool: b
);
