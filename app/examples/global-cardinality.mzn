% The ward wants two nurses by day and one by night.
include "global_cardinality.mzn";

enum Shift = {Day, Night, Off};
var {Day, Night}: nurse1;
var {Day, Off}: nurse2;
var {Night, Off}: nurse3;
var bool: B;

constraint B <-> global_cardinality([nurse1, nurse2, nurse3], [Day, Night], [2, 1]);

solve satisfy;
