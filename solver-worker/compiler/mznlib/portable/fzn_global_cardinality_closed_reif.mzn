% The standard function forbids a value outside the cover in any context. A solver may not replace
% that file, but these overloads are more specific.
include "global_cardinality_fn.mzn";

function array[$$Y] of var int: global_cardinality_closed(array[$$X] of var int: x, array[$$Y] of int: cover) =
  let { constraint forall(value in x)(value in array2set(cover)); } in global_cardinality(x, cover);

function array[$$Y] of var int: global_cardinality_closed(array[$$X] of var opt int: x, array[$$Y] of int: cover) =
  let { constraint forall(value in x)(absent(value) \/ deopt(value) in array2set(cover)); } in
  array1d(index_set(cover), [sum(value in x)(bool2int(value = counted)) | counted in cover]);
