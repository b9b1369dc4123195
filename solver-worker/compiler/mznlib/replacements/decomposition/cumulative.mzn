% As the standard one, which rewrites tasks that cannot overlap, but then accepts a negative limit
% when no task lasts.
include "fzn_cumulative.mzn";
include "fzn_cumulative_reif.mzn";
include "all_different.mzn";
include "disjunctive.mzn";

test fzn_no_two_fit(array[int] of var int: resource, var int: capacity) =
  let { int: lightest = arg_min([lb(r) | r in resource]); } in
  is_fixed(resource) /\
    forall(i in index_set(resource) where i != lightest)(
      lb(resource[i]) + lb(resource[lightest]) > ub(capacity)
    );

predicate fzn_one_at_a_time(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: h, var int: limit
) =
  forall(i in index_set(h))(d[i] = 0 \/ fix(h[i]) <= limit) /\
    if length(s) = 1 then true
    elseif forall(i in index_set(d))(is_fixed(d[i]) /\ lb(d[i]) = 1) then all_different(s)
    else disjunctive(s, d)
    endif;

predicate cumulative(
  array[$$E] of var int: start,
  array[$$E] of var int: duration,
  array[$$E] of var int: resource,
  var int: capacity
) =
  assert(
    index_set(start) = index_set(duration) /\ index_set(start) = index_set(resource),
    "cumulative needs starts, durations and heights with the same index set."
  ) /\
  if length(start) = 0 then true
  else
    assert(
      lb_array(duration) >= 0 /\ lb_array(resource) >= 0,
      "cumulative needs durations and heights that cannot be negative."
    ) /\
    if not fzn_no_two_fit(array1d(resource), capacity) then
      fzn_cumulative(index2int(start), index2int(duration), index2int(resource), capacity)
    elseif (has_bounds(capacity) /\ lb(capacity) >= 0) \/ exists(d in duration)(lb(d) > 0) then
      fzn_one_at_a_time(index2int(start), index2int(duration), index2int(resource), capacity)
    else
      capacity >= 0 /\
        fzn_one_at_a_time(index2int(start), index2int(duration), index2int(resource), capacity)
    endif
  endif;
