include "lex_less.mzn";

var 2..4: a;
var 1..3: b;
var 3..4: c;

var 1..2: d;
var 1..3: e;
var 1..3: f;

var bool: B;

constraint B <-> lex_less([a, b, c], [d, e, f]);

solve satisfy;
