% The standard cumulative rewrites a call with fixed heights whose tasks cannot overlap, and then
% accepts a negative limit. A solver may not replace that file, but this overload is more specific.
predicate cumulative(
  array[$$E] of var int: s, array[$$E] of var int: d, array[$$E] of int: r, var int: b
) =
  assert(
    index_set(s) = index_set(d) /\ index_set(s) = index_set(r),
    "cumulative needs starts, durations and heights with the same index set."
  ) /\
  if length(s) = 0 then true
  else
    assert(lb_array(d) >= 0 /\ min(r) >= 0, "cumulative needs durations and heights that cannot be negative.") /\
    fzn_cumulative(array1d(s), array1d(d), array1d(r), b)
  endif;
