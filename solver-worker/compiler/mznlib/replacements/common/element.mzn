% The standard file lets the compiler half-reify the elements of an array of Booleans.
include "fzn_fully_reified.mzn";

predicate element(var $$I: i, array[$$I] of var bool: x, var bool: y) =
  y = arrayXd(x, fzn_fully_reified(x))[i];
predicate element(var $$I: i, array[$$I] of var $$V: x, var $$V: y) = y = x[i];
predicate element(var $$I: i, array[$$I] of var set of $$V: x, var set of $$V: y) = y = x[i];
predicate element(var $$I: i, array[$$I] of var float: x, var float: y) = y = x[i];
