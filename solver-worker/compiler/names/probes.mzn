% Each call reports one array of variables in the FlatZinc.
%   place    the declaration's number
%   names    what this array is called, what all like it are, its role, then its outer indices
%   axes     for each dimension: the first index as a number, then every index as shown
%   values   the names of the elements' enum
predicate reify_declared_int(
  int: place, array[int] of string: names, array[int] of string: axes, string: values,
  array[int] of var int: x
);
predicate reify_declared_bool(
  int: place, array[int] of string: names, array[int] of string: axes, string: values,
  array[int] of var bool: x
);

function string: reify_names(set of $$E: reify_set) =
  join("\t", [show(reify_value) | reify_value in reify_set]);

function string: reify_axis(set of $$E: reify_set) =
  if card(reify_set) = 0 then "1"
  else show(enum2int(min(reify_set))) ++ "\t" ++ reify_names(reify_set) endif;

function string: reify_enum_names(set of $$E: reify_set) =
  if enum2int(min(reify_set)) = -infinity \/ enum2int(max(reify_set)) > 100000 then ""
  else reify_names(reify_set) endif;

predicate reify_probe(
  int: place, array[int] of string: names, array[int] of string: axes, array[int] of var $$E: x
) =
  if length(x) = 0 then true
  else reify_declared_int(place, names, axes, reify_enum_names(enum_of(x)), enum2int(x)) endif;

predicate reify_probe(
  int: place, array[int] of string: names, array[int] of string: axes, array[int] of var bool: x
) = if length(x) = 0 then true else reify_declared_bool(place, names, axes, "", x) endif;

predicate reify_probe(
  int: place, array[int] of string: names, array[int] of string: axes, array[int] of var float: x
) = true;

% Reports the names of an enum's values, which paths give as numbers.
predicate reify_declared_enum(string: name, string: values);

predicate reify_probe_enum(string: name, set of $$E: reify_set) =
  if card(reify_set) > 1000 then true else reify_declared_enum(name, reify_names(reify_set)) endif;

% An element that is known to be absent has no value, and asking for one would fail the model.
test reify_is_absent(var opt $T: reify_e) =
  if is_fixed(reify_e) then absent(fix(reify_e)) else false endif;

% As integers, since an absent value is held as 0, which an enum would forbid.
predicate reify_probe_deopt(
  int: place, array[int] of string: names, array[int] of string: axes, array[int] of var opt $$E: x
) =
  if length(x) = 0 then true
  else reify_declared_int(place, names, axes, reify_enum_names(enum_of(x)), [
    if reify_is_absent(reify_e) then 0 else deopt_int(enum2int(reify_e)) endif | reify_e in x
  ]) endif;

predicate reify_probe_deopt(
  int: place, array[int] of string: names, array[int] of string: axes, array[int] of var opt bool: x
) = reify_probe(place, names, axes, [
  if reify_is_absent(reify_e) then false else deopt(reify_e) endif | reify_e in x
]);

predicate reify_probe_deopt(
  int: place, array[int] of string: names, array[int] of string: axes, array[int] of var opt float: x
) = true;
