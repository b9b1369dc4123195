predicate reify_count(array[int] of var int: x, int: value, var int: total);

predicate fzn_count_eq(array[int] of var int: x, var int: value, var int: total) =
  if is_fixed(value) then reify_count(x, fix(value), total)
  else total = sum(v in x)(bool2int(v = value)) endif;
