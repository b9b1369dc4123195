predicate fzn_cumulatives(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: resource,
  array[int] of var int: machine,
  array[int] of var int: bound,
  bool: is_upper_bound,
  int: min_machine
);
predicate fzn_cumulatives_reif(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: resource,
  array[int] of var int: machine,
  array[int] of var int: bound,
  bool: is_upper_bound,
  int: min_machine,
  var bool: b
);
predicate fzn_cumulatives_imp(
  array[int] of var int: start,
  array[int] of var int: duration,
  array[int] of var int: resource,
  array[int] of var int: machine,
  array[int] of var int: bound,
  bool: is_upper_bound,
  int: min_machine,
  var bool: b
);
