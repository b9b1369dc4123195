% Each guest picks a seat, and the host puts a name card on each seat. Do the two plans agree?
include "inverse.mzn";

enum Guest = {Ada, Ben, Cleo, Dev};
array[Guest] of set of int: liked = [{1, 2}, {1, 2, 3}, {2, 3, 4}, {1, 4}];
array[1..4] of set of Guest: invited = [{Ada, Ben}, {Ada, Cleo}, {Ben, Cleo}, {Ben, Dev}];
array[Guest] of var 1..4: seat;
array[1..4] of var Guest: guest;
var bool: agree;

constraint forall(g in Guest)(seat[g] in liked[g]);
constraint forall(s in 1..4)(guest[s] in invited[s]);
constraint agree <-> inverse(seat, guest);

solve :: seq_search([
  int_search(seat, input_order, indomain_min),
  int_search(guest, input_order, indomain_min),
]) satisfy;
