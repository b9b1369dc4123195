% Five things go in three boxes that take 9 kg each. Does every box stay within its weight?
include "bin_packing.mzn";

var 1..2: books;
var 1..3: pans;
var 2..3: tools;
var 1..3: lamp;
var {1, 3}: shoes;
var bool: fits;

constraint fits <-> bin_packing(9, [books, pans, tools, lamp, shoes], [6, 5, 5, 4, 3]);

solve :: int_search([books, pans, tools, lamp, shoes], input_order, indomain_min) satisfy;
