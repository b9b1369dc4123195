% Each returns its argument, and shows it if its type is that of a variable.
function any $T: reify_alternative(int: k, any $T: x) = trace("reify_variable \(k) \(x)\n", x);
function $T: reify_alternative(int: k, $T: x) = x;
function $$E: reify_alternative(int: k, $$E: x) = x;
function opt $$E: reify_alternative(int: k, opt $$E: x) = x;
function var $$E: reify_alternative(int: k, var $$E: x) = x;
function var opt $$E: reify_alternative(int: k, var opt $$E: x) = x;
function bool: reify_alternative(int: k, bool: x) = x;
function var bool: reify_alternative(int: k, var bool: x) = x;
function array[$I] of $T: reify_alternative(int: k, array[$I] of $T: x) = x;
function array[$I] of any $T: reify_alternative(int: k, array[$I] of any $T: x) =
  if length(x) = 0 then x else trace("reify_variable \(k) [\(array1d(x)[1])\n", x) endif;
