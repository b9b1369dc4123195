include "value_precede_chain.mzn";

enum Colour = {red, green, blue};
array[1..4] of var Colour: x;
var bool: B;

% The usual way to break the symmetry between colours.
constraint B <-> value_precede_chain([red, green, blue], x);

solve :: int_search(x, input_order, indomain_min) satisfy;
