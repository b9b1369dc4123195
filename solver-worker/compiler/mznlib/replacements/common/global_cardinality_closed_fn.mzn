% These are undefined where a value is outside the cover. The standard ones forbid that in any context.
include "global_cardinality_closed.mzn";
include "global_cardinality_fn.mzn";

function array[$Y] of var int: global_cardinality_closed(array[$X] of var $$E: xs, array[$Y] of $$E: cover) =
  if mzn_in_root_context() then
    let {
      array[1..length(cover)] of var 0..length(xs): count :: is_defined_var;
      constraint global_cardinality_closed(array1d(xs), array1d(cover), count) :: defines_var(count);
    } in arrayXd(cover, count)
  else
    let { constraint forall(x in xs)(x in array2set(array1d(cover))); } in global_cardinality(xs, cover)
  endif;

function array[$Y] of var int: global_cardinality_closed(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover) =
  if mzn_in_root_context() then
    let {
      array[1..length(cover)] of var 0..length(xs): count :: is_defined_var;
      constraint global_cardinality_closed(array1d(xs), array1d(cover), count) :: defines_var(count);
    } in arrayXd(cover, count)
  else
    let { constraint forall(x in xs)(absent(x) \/ deopt(x) in array2set(array1d(cover))); } in
    global_cardinality(xs, cover)
  endif;
