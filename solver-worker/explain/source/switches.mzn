% Each call reports one B in the FlatZinc: the number of what it guards, and which instance.
predicate reify_declared_switch(int: guarded, array[int] of string: values, var bool: b);

function var bool: reify_switch(int: reify_guarded, array[int] of string: reify_values) :: promise_total =
  let {
    var bool: reify_b;
    constraint reify_declared_switch(reify_guarded, reify_values, reify_b);
  } in reify_b;

% A loop runs over places: the members of a set, or the positions in an array.
function set of $$E: reify_places(set of $$E: reify_s) = reify_s;
function var set of $$E: reify_places(var set of $$E: reify_s) = reify_s;
function set of int: reify_places(array[$X] of any $T: reify_s) = 1..length(reify_s);

function $$E: reify_at(var set of $$E: reify_s, $$E: reify_p) = reify_p;
function any $T: reify_at(array[$X] of any $T: reify_s, int: reify_p) = array1d(reify_s)[reify_p];

% The kind of source, the place in it, and for an array the element if that is known.
function string: reify_shown(set of $$E: reify_s, $$E: reify_p) = "set\t" ++ show(reify_p);
function string: reify_shown(var set of $$E: reify_s, $$E: reify_p) = "var set\t" ++ show(reify_p);
function string: reify_shown(array[$$E] of any $T: reify_s, int: reify_p) =
  "list\t" ++ show(min(index_set(reify_s)) + reify_p - 1) ++
  if is_fixed(array1d(reify_s)[reify_p]) then "\t" ++ show(fix(array1d(reify_s)[reify_p])) else "" endif;
function string: reify_shown(array[$X] of any $T: reify_s, int: reify_p) =
  "grid\t" ++ show(reify_p) ++
  if is_fixed(array1d(reify_s)[reify_p]) then "\t" ++ show(fix(array1d(reify_s)[reify_p])) else "" endif;

% Whether a set is part of an enum, beyond which no variable of its type can go.
test reify_is_enum(set of $$E: reify_s) = enum2int(max(enum_of(reify_s))) < infinity;
