% Four crates go in a van 6 long and 5 wide. If they cannot all stand on the floor, some must be stacked, which the driver would like to avoid.
include "diffn.mzn";

set of int: Crate = 1..4;
array[Crate] of int: long = [4, 3, 3, 2];
array[Crate] of int: wide = [2, 3, 2, 2];

array[Crate] of var 0..6: x;
array[Crate] of var 0..5: y;
var bool: on_floor;

constraint forall(c in Crate)(x[c] + long[c] <= 6 /\ y[c] + wide[c] <= 5);
constraint on_floor <-> diffn(x, y, long, wide);

solve :: int_search([[x[c], y[c]][k] | c in Crate, k in 1..2], input_order, indomain_min)
  maximize bool2int(on_floor);

output ["Crate \(c) at (\(x[c]), \(y[c]))\n" | c in Crate]
  ++ [if fix(on_floor) then "All on the floor\n" else "Some are stacked\n" endif];
