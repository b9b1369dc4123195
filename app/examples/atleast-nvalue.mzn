% Does the menu offer at least three different dishes?
include "atleast_nvalue.mzn";

var {1, 2}: mon;
var {1, 2}: tue;
var {1, 2, 3}: wed;
var {2, 4}: thu;
var bool: B;

constraint B <-> atleast_nvalue(3, [mon, tue, wed, thu]);

solve satisfy;
