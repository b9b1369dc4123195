predicate fzn_disjunctive_reif(
  array[int] of var int: start,
  array[int] of var int: duration,
  var bool: b
);
predicate fzn_disjunctive_imp(
  array[int] of var int: start,
  array[int] of var int: duration,
  var bool: b
);
