% The standard file swaps the arrays, which would show them the other way round and under another name.
include "lex_lesseq.mzn";
include "fzn_lex_greatereq_int.mzn";
include "fzn_lex_greatereq_bool.mzn";
include "fzn_fully_reified.mzn";

predicate lex_greatereq(array[$$E] of var bool: x, array[$$F] of var bool: y) =
  fzn_lex_greatereq_bool(fzn_fully_reified(x), fzn_fully_reified(y));
predicate lex_greatereq(array[$$E] of var $$T: x, array[$$F] of var $$T: y) =
  fzn_lex_greatereq_int(enum2int(array1d(x)), enum2int(array1d(y)));

predicate lex_greatereq(array[$$E] of var float: x, array[$$F] of var float: y) =
  lex_lesseq(index2int(y), index2int(x));
predicate lex_greatereq(array[$$E] of var set of $$T: x, array[$$F] of var set of $$T: y) =
  lex_lesseq(index2int(y), index2int(x));
