% The function is total, so it can be reified. The standard one does not say so.
include "fzn_writes_seq.mzn";
include "fzn_writes_seq_reif.mzn";

predicate writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) =
  assert(index_sets_agree(O, I), "writes_seq needs an input and an output with the same index set.") /\
  assert(index_sets_agree(P, V), "writes_seq needs positions and values with the same index set.") /\
  fzn_writes_seq(index2int(enum2int(I)), index2int(enum2int(P)), index2int(enum2int(V)), index2int(enum2int(O)));

function array[$$X] of var $$T: writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) :: promise_total =
  let {
    array[index_set(I)] of var dom_array(I) union dom_array(V): O;
    constraint writes_seq(index2int(enum2int(I)), index2int(enum2int(P)), index2int(enum2int(V)), index2int(enum2int(O)));
  } in O;
