% Each guest picks a seat, and the host puts a name card on each seat. Do the two plans agree?
include "inverse.mzn";

enum Guest = {Ada, Ben, Cleo};
array[Guest] of var 1..3: seat;
array[1..3] of var Guest: guest;
var bool: agree;

constraint seat[Ada] != 3;
constraint seat[Cleo] != 1;
constraint guest[2] != Ben;
constraint agree <-> inverse(seat, guest);

solve :: seq_search([
  int_search(seat, input_order, indomain_min),
  int_search(guest, input_order, indomain_min),
]) satisfy;
