% The function is undefined where a position is outside the array, or gets two different values.
% The standard one forbids that in any context.
include "fzn_writes.mzn";
include "fzn_writes_reif.mzn";
include "fzn_writes_seq.mzn";

predicate writes(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) =
  assert(index_set(O) = index_set(I), "writes needs an input and an output with the same index set.") /\
  assert(index_set(P) = index_set(V), "writes needs positions and values with the same index set.") /\
  fzn_writes(index2int(enum2int(I)), index2int(enum2int(P)), index2int(enum2int(V)), index2int(enum2int(O)));

function array[$$X] of var $$T: writes(array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V) =
  if mzn_in_root_context() then
    let {
      array[index_set(I)] of var dom_array(I) union dom_array(V): O;
      constraint writes(index2int(enum2int(I)), index2int(enum2int(P)), index2int(enum2int(V)), index2int(enum2int(O)));
    } in O
  else
    let {
      any: O = fzn_last_written(I, P, V);
      constraint writes(index2int(enum2int(I)), index2int(enum2int(P)), index2int(enum2int(V)), index2int(enum2int(O)));
    } in O
  endif;

function array[$$X] of var $$T: fzn_last_written(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) :: promise_total =
  let {
    array[index_set(I)] of var dom_array(I) union dom_array(V): O;
    constraint fzn_writes_seq(
      index2int(enum2int(I)), array1d(enum2int(P)), array1d(enum2int(V)), index2int(enum2int(O))
    );
  } in O;
