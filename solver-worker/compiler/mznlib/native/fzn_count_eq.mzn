predicate fzn_count_eq(array[int] of var int: x, var int: value, var int: n) =
  if is_fixed(value) then reify_count(x, fix(value), n)
  else n = sum(v in x)(bool2int(v = value)) endif;
