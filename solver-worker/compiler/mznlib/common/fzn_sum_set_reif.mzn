% The standard one looks in the set for the indices of the values, and not for the values.
predicate fzn_sum_set_reif(
  array[int] of int: values, array[int] of int: weights, var set of int: s, var int: total, var bool: b
) = b <-> total = sum(k in index_set(values))((values[k] in s) * weights[k]);
