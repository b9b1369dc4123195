% A sample is at most n elements, one from each of n equal parts. Its place within the part is
% scattered, and differs with the salt, so that two samples seldom share an element.
function array[int] of int: reify_offsets(int: size, int: n, int: salt) =
  if size <= n then [k | k in 0..size - 1]
  else [k * (size div n) + ((k + 31 * salt) * 2654435761 mod 4294967291) mod (size div n) | k in 0..n - 1]
  endif;

function array[int] of $$E: reify_sample(set of $$E: s, int: n, int: salt) =
  if card(s) <= n then [e | e in s]
  else [
    to_enum(s, enum2int(min(s)) + k)
  | k in reify_offsets(enum2int(max(s)) - enum2int(min(s)) + 1, n, salt)
    where enum2int(min(s)) + k in enum2int(s)
  ] endif;

function array[int] of $$E: reify_sample(var set of $$E: s, int: n, int: salt) =
  reify_sample(ub(s), n, salt);

function array[int] of any $T: reify_sample(array[$U] of any $T: a, int: n, int: salt) =
  [array1d(a)[k + 1] | k in reify_offsets(length(a), n, salt)];

% How many elements each one in the sample stands for.
function float: reify_weight(set of $$E: s, int: n, int: salt) =
  card(s) / max(1, length(reify_sample(s, n, salt)));
function float: reify_weight(var set of $$E: s, int: n, int: salt) = reify_weight(ub(s), n, salt);
function float: reify_weight(array[$U] of any $T: a, int: n, int: salt) = max(1.0, length(a) / n);

% A condition on variables spares the compiler nothing.
test reify_may(bool: condition) = condition;
test reify_may(var opt bool: condition) = true;

test reify_fits(int: place, float: size, float: limit) =
  if size <= limit then true else abort("reify_huge \(place) \(size)") endif;
