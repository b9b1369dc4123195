% Unlike the standard one, this is never rewritten to disjunctive or all_different.
include "fzn_cumulative.mzn";
include "fzn_cumulative_reif.mzn";

% Models rely on getting these two with it.
include "all_different.mzn";
include "disjunctive.mzn";

predicate cumulative(
  array[$$E] of var int: start,
  array[$$E] of var int: duration,
  array[$$E] of var int: resource,
  var int: capacity
) =
  assert(
    index_set(start) = index_set(duration) /\ index_set(start) = index_set(resource),
    "cumulative needs starts, durations and heights with the same index set.",
    if length(start) = 0 then true
    else
      assert(
        lb_array(duration) >= 0 /\ lb_array(resource) >= 0,
        "cumulative needs durations and heights that cannot be negative.",
        fzn_cumulative(array1d(start), array1d(duration), array1d(resource), capacity)
      )
    endif
  );
