% Reports a declaration in the FlatZinc: its place in the list of declarations, its name, the role
% of these variables in it, the indices of each dimension, the names of its enum, and its elements.
predicate reify_declared_int(
  int: place, string: name, string: role, array[int] of string: axes, string: values,
  array[int] of var int: x
);
predicate reify_declared_bool(
  int: place, string: name, string: role, array[int] of string: axes, string: values,
  array[int] of var bool: x
);

function string: reify_names(set of $$E: reify_set) =
  join("\t", [show(reify_value) | reify_value in reify_set]);

function string: reify_enum_names(set of $$E: reify_set) =
  if enum2int(min(reify_set)) = -infinity \/ enum2int(max(reify_set)) > 100000 then ""
  else reify_names(reify_set) endif;

predicate reify_probe(
  int: place, string: name, string: role, array[int] of string: axes, array[int] of var $$E: x
) =
  if length(x) = 0 then true
  else reify_declared_int(place, name, role, axes, reify_enum_names(enum_of(x)), enum2int(x)) endif;

predicate reify_probe(
  int: place, string: name, string: role, array[int] of string: axes, array[int] of var bool: x
) = reify_declared_bool(place, name, role, axes, "", x);

predicate reify_probe(
  int: place, string: name, string: role, array[int] of string: axes, array[int] of var float: x
) = true;
