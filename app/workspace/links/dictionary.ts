/**
 * What version 1 links are compressed against, so that common text costs a few bits.
 * It is part of that format: a change to one character breaks every link already sent.
 */
export const DICTIONARY_V1 = [
  'output [ show( int_search(, input_order, first_fail, indomain_min) minimize maximize ',
  'predicate function let { if then else endif enum set of int: exists( sum( bool2int( where ',
  'cumulative diffn global_cardinality increasing permutation atleast_nvalue disjunctive circuit ',
  'the values of the variables is true when false and entailed disentailed that with ',
  '"kind":"line","file":"model.mzn","line":{"kind":"verdict"}{"kind":"variable","variable":',
  '"strategy":"paper""origin":{"kind":"example","id":"{"kind":"lesson","id":"","page":',
  '{"name":"data.dzn","text":"{"files":[{"name":"model.mzn","text":"% ',
  '\\ninclude \\"globals.mzn\\";\\ninclude \\"all_different.mzn\\";\\n\\nint: n = ',
  ';\\narray[1..n] of var 1..n: x;\\nvar bool: B;\\n\\nconstraint forall(i in 1..n)(x[i] != ',
  ');\\nconstraint B <-> all_different(x);\\n\\nsolve satisfy;\\n"}],',
  '"settings":{"strategy":"strong","watches":true,"halfReify":false},',
  '"moves":[{"variable":"x[1]","relation":"!=","value":1}],',
  '"breakpoints":[],"workbench":null,"step":0,"origin":null}',
].join('');

/** The same with the words of a place, and as much a part of version 2. */
const DICTIONARY_V2 = [
  '"below":{"decisions":,"digest":},"restarts":"fixpoint""solution""fail""decision""backtrack"',
  '"fire""verdict""post""search","engine":"fast"},',
  DICTIONARY_V1,
  '"type":"check","by":"model.mzn:","of":"B","detail":"disentailment"},"repeat":1,',
  '"workbench":null,"place":{"moves":0,"path":[["x[1]","!=",1],["x[2]","=",2]],"node":1,',
  '"event":{"type":"prune","variable":"x[3]","values":[[1,1]],"by":"model.mzn:"},',
  '"after":{"variable":"x[2]","values":[[2,2]]}},"origin":null}',
].join('');

export const DICTIONARIES = { 1: DICTIONARY_V1, 2: DICTIONARY_V2 } as const;
