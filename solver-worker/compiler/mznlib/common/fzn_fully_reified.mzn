% In b -> c([x > 0, y > 0]) the compiler half-reifies the comparisons, as though a false one could
% never help c, unless it sees them used one by one. This uses each, and adds no constraint.
function array[int] of var bool: fzn_fully_reified(array[$X] of var bool: x) =
  let { constraint forall(v in x)(fzn_is_boolean(v)); } in array1d(x);

predicate fzn_is_boolean(var bool: v) = true;
