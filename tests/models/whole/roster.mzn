% Globals that are not native, sets and enums, beside a reified one.
include "globals.mzn";
enum Shift = {Off, Day, Night};
array[1..5] of var Shift: shift;
var set of 1..5: rest;

constraint regular(shift, "(Off | Day | Night Off)*");
constraint forall(d in 1..5)(d in rest <-> shift[d] = Off);
constraint card(rest) <= 2 \/ all_different(shift[1..3]);
constraint lex_lesseq(shift[1..2], shift[4..5]) \/ count(shift, Night) = 2;
solve satisfy;
