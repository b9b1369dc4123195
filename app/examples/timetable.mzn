% Six exams and three slots. Each class would like its exams in different slots, but no timetable pleases all five: please as many as possible.
include "all_different.mzn";

enum Exam = {Logic, Algebra, Graphs, Compilers, Networks, Databases};
enum Slot = {Mon, Tue, Wed};
enum Class = {Maths, Theory, Systems, Web, Languages};

array[Class] of set of Exam: sits = [
  {Logic, Algebra, Graphs},
  {Logic, Graphs, Compilers},
  {Compilers, Networks, Databases},
  {Graphs, Networks, Databases},
  {Logic, Algebra, Compilers}
];

array[Exam] of var Slot: slot;
array[Class] of var bool: pleased;

constraint forall(c in Class)(pleased[c] <-> all_different([slot[e] | e in sits[c]]));
constraint slot[Logic] = Mon;

solve :: int_search(slot, first_fail, indomain_min) maximize sum(pleased);

output ["\(e): \(slot[e])\n" | e in Exam] ++ ["Pleased: \(sum(pleased)) of \(card(Class))\n"];
