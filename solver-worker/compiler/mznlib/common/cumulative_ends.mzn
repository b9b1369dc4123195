include "fzn_cumulative_ends.mzn";

% cumulative(start, duration, resource, capacity), where finish[i] = start[i] + duration[i].
predicate cumulative_ends(
  array[$$E] of var int: start,
  array[$$E] of var int: duration,
  array[$$E] of var int: finish,
  array[$$E] of var int: resource,
  var int: capacity
) =
  assert(
    index_set(start) = index_set(duration) /\ index_set(start) = index_set(finish) /\
      index_set(start) = index_set(resource),
    "cumulative_ends needs starts, durations, ends and heights with the same index set.",
    if length(start) = 0 then true
    else
      assert(
        lb_array(duration) >= 0 /\ lb_array(resource) >= 0,
        "cumulative_ends needs durations and heights that cannot be negative.",
        fzn_cumulative_ends(
          array1d(start), array1d(duration), array1d(finish), array1d(resource), capacity
        )
      )
    endif
  );
