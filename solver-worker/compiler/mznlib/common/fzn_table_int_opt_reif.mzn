% The standard library has no file for a reified table of optional values.
% An absent one, on either side, matches anything.
predicate fzn_table_int_opt_reif(
  array[int] of var opt int: x, array[int, int] of opt int: t, var bool: b
) =
  b <-> exists(row in index_set_1of2(t))(
    forall(i in index_set(x) where occurs(t[row, i]))(absent(x[i]) \/ deopt(x[i]) = deopt(t[row, i]))
  );
