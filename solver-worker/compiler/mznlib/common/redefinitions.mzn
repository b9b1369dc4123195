% The engine has no set variables: each becomes one Boolean for every element that it may hold.
include "nosets.mzn";
include "fzn_set_order.mzn";

% Half-reified builtins: b implies the constraint.
predicate int_eq_imp(var int: x, var int: y, var bool: b);
predicate int_ne_imp(var int: x, var int: y, var bool: b);
predicate int_le_imp(var int: x, var int: y, var bool: b);
predicate int_lt_imp(var int: x, var int: y, var bool: b);
predicate int_lin_eq_imp(array[int] of int: a, array[int] of var int: x, int: c, var bool: b);
predicate int_lin_ne_imp(array[int] of int: a, array[int] of var int: x, int: c, var bool: b);
predicate int_lin_le_imp(array[int] of int: a, array[int] of var int: x, int: c, var bool: b);
predicate set_in_imp(var int: x, set of int: s, var bool: b);
predicate bool_eq_imp(var bool: p, var bool: q, var bool: b);
predicate bool_le_imp(var bool: p, var bool: q, var bool: b);
predicate bool_lt_imp(var bool: p, var bool: q, var bool: b);
predicate bool_xor_imp(var bool: p, var bool: q, var bool: b);
predicate bool_and_imp(var bool: p, var bool: q, var bool: b);
predicate bool_or_imp(var bool: p, var bool: q, var bool: b);
predicate bool_clause_imp(array[int] of var bool: p, array[int] of var bool: q, var bool: b);
predicate array_bool_and_imp(array[int] of var bool: p, var bool: b);
predicate array_bool_or_imp(array[int] of var bool: p, var bool: b);

% Gecode's library declares these, so models that were written on it call them. They take integers
% so as not to clash with a model that declares its own.
predicate bool_sum_eq(array[int] of var int: x, var int: c) = sum(x) = c;
predicate bool_sum_ne(array[int] of var int: x, var int: c) = sum(x) != c;
predicate bool_sum_le(array[int] of var int: x, var int: c) = sum(x) <= c;
predicate bool_sum_lt(array[int] of var int: x, var int: c) = sum(x) < c;
predicate bool_sum_ge(array[int] of var int: x, var int: c) = sum(x) >= c;
predicate bool_sum_gt(array[int] of var int: x, var int: c) = sum(x) > c;

% The standard library cannot reify `iffall` without this.
predicate array_bool_xor_reif(array[int] of var bool: p, var bool: b) = array_bool_xor(p ++ [not b]);
