% arg_val is undefined where the value does not occur. The standard one forbids that in any context.
include "fzn_arg_val_bool.mzn";
include "fzn_arg_val_bool_opt.mzn";
include "fzn_arg_val_float.mzn";
include "fzn_arg_val_float_opt.mzn";
include "fzn_arg_val_int.mzn";
include "fzn_arg_val_int_opt.mzn";

function $$E: arg_val(array[$$E] of $T: xs, $T: value) = [i | i in index_set(xs) where xs[i] = value][1];
function opt $$E: arg_val_weak(array[$$E] of $T: xs, $T: value) =
  if exists(x in xs)(x = value) then arg_val(xs, value) else <> endif;

% arg_val_weak finds the value for certain by appending it.
function set of int: fzn_one_more(set of int: S) = if S = {} then 1..1 else min(S)..max(S) + 1 endif;

function var opt $$E: fzn_if_among(var int: i, set of $$E: S) :: promise_total =
  if S = {} then <>
  else
    let { var opt enum2int(S): found = if i in enum2int(S) then i else <> endif; } in
    to_enum_internal(enum_of(S), found)
  endif;

function var $$E: fzn_defined_if_present(var opt $$E: i, set of $$E: S) =
  let { constraint S != {}; constraint occurs(i); } in i default min(S);

function var $$E: arg_val(array[$$E] of var bool: xs, var bool: value) =
  if mzn_in_root_context() /\ length(xs) > 0 then
    let { var index_set(xs): i; constraint fzn_arg_val_bool(index2int(xs), value, i); } in i
  else fzn_defined_if_present(arg_val_weak(xs, value), index_set(xs))
  endif;
function var opt $$E: arg_val_weak(array[$$E] of var bool: xs, var bool: value) :: promise_total =
  let {
    set of int: Longer = fzn_one_more(index_set(xs));
    var Longer: i;
    any: found = fzn_if_among(i, index_set(xs));
    constraint fzn_arg_val_bool(array1d(Longer, xs ++ [value]), value, i);
  } in found;

function var $$E: arg_val(array[$$E] of var opt bool: xs, var opt bool: value) =
  if mzn_in_root_context() /\ length(xs) > 0 then
    let { var index_set(xs): i; constraint fzn_arg_val_bool_opt(index2int(xs), value, i); } in i
  else fzn_defined_if_present(arg_val_weak(xs, value), index_set(xs))
  endif;
function var opt $$E: arg_val_weak(array[$$E] of var opt bool: xs, var opt bool: value) :: promise_total =
  let {
    set of int: Longer = fzn_one_more(index_set(xs));
    var Longer: i;
    any: found = fzn_if_among(i, index_set(xs));
    constraint fzn_arg_val_bool_opt(array1d(Longer, xs ++ [value]), value, i);
  } in found;

function var $$E: arg_val(array[$$E] of var float: xs, var float: value) =
  if mzn_in_root_context() /\ length(xs) > 0 then
    let { var index_set(xs): i; constraint fzn_arg_val_float(index2int(xs), value, i); } in i
  else fzn_defined_if_present(arg_val_weak(xs, value), index_set(xs))
  endif;
function var opt $$E: arg_val_weak(array[$$E] of var float: xs, var float: value) :: promise_total =
  let {
    set of int: Longer = fzn_one_more(index_set(xs));
    var Longer: i;
    any: found = fzn_if_among(i, index_set(xs));
    constraint fzn_arg_val_float(array1d(Longer, xs ++ [value]), value, i);
  } in found;

function var $$E: arg_val(array[$$E] of var opt float: xs, var opt float: value) =
  if mzn_in_root_context() /\ length(xs) > 0 then
    let { var index_set(xs): i; constraint fzn_arg_val_float_opt(index2int(xs), value, i); } in i
  else fzn_defined_if_present(arg_val_weak(xs, value), index_set(xs))
  endif;
function var opt $$E: arg_val_weak(array[$$E] of var opt float: xs, var opt float: value) :: promise_total =
  let {
    set of int: Longer = fzn_one_more(index_set(xs));
    var Longer: i;
    any: found = fzn_if_among(i, index_set(xs));
    constraint fzn_arg_val_float_opt(array1d(Longer, xs ++ [value]), value, i);
  } in found;

function var $$E: arg_val(array[$$E] of var $$V: xs, var $$V: value) =
  if mzn_in_root_context() /\ length(xs) > 0 then
    let { var index_set(xs): i; constraint fzn_arg_val_int(index2int(enum2int(xs)), enum2int(value), i); } in i
  else fzn_defined_if_present(arg_val_weak(xs, value), index_set(xs))
  endif;
function var opt $$E: arg_val_weak(array[$$E] of var $$V: xs, var $$V: value) :: promise_total =
  let {
    set of int: Longer = fzn_one_more(index_set(xs));
    var Longer: i;
    any: found = fzn_if_among(i, index_set(xs));
    constraint fzn_arg_val_int(array1d(Longer, enum2int(xs ++ [value])), enum2int(value), i);
  } in found;

function var $$E: arg_val(array[$$E] of var opt $$V: xs, var opt $$V: value) =
  if mzn_in_root_context() /\ length(xs) > 0 then
    let { var index_set(xs): i; constraint fzn_arg_val_int_opt(index2int(enum2int(xs)), enum2int(value), i); } in i
  else fzn_defined_if_present(arg_val_weak(xs, value), index_set(xs))
  endif;
function var opt $$E: arg_val_weak(array[$$E] of var opt $$V: xs, var opt $$V: value) :: promise_total =
  let {
    set of int: Longer = fzn_one_more(index_set(xs));
    var Longer: i;
    any: found = fzn_if_among(i, index_set(xs));
    constraint fzn_arg_val_int_opt(array1d(Longer, enum2int(xs ++ [value])), enum2int(value), i);
  } in found;
