% The function is total, so it can be reified. The standard one does not say so.
include "fzn_write.mzn";
include "fzn_write_reif.mzn";

predicate write(array[$$E] of var $$T: I, var $$E: i, var $$T: v, array[$$E] of var $$T: O) =
  assert(index_sets_agree(O, I), "write needs an input and an output with the same index set.") /\
  fzn_write(index2int(enum2int(I)), enum2int(i), enum2int(v), index2int(enum2int(O)));

function array[$$E] of var $$T: write(array[$$E] of var $$T: I, var $$E: i, var $$T: v) :: promise_total =
  let {
    array[index_set(I)] of var dom_array(I) union dom(v): O;
    constraint write(index2int(enum2int(I)), enum2int(i), enum2int(v), index2int(enum2int(O)));
  } in O;
