% The load at every time, or at every start once the horizon is wide. There the standard one counts
% the height of a task that lasts no time, and overlooks a negative limit when every task is absent.
predicate fzn_fits(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: h, var int: limit,
  var bool: b
) =
  let {
    set of int: Busy = {i | i in index_set(s) where ub(occurs(s[i])) > 0 /\ ub(h[i]) > 0 /\ ub(d[i]) > 0};
  } in
  if Busy = {} then b <-> length(s) = 0 \/ limit >= 0
  else
    let { int: first = min(i in Busy)(lb(s[i])); int: last = max(i in Busy)(ub(s[i]) + ub(d[i])); } in
    if last - first <= 5000 then
      b <-> forall(t in first..last)(limit >= sum(i in Busy)(fzn_runs_at(s[i], d[i], t) * h[i]))
    elseif lb(limit) >= 0 \/ exists(j in Busy)(lb(occurs(s[j])) > 0) then
      b <-> forall(j in Busy)(occurs(s[j]) -> limit >= fzn_load_at_start(j, Busy, s, d, h))
    else
      b <-> limit >= 0 /\
        forall(j in Busy)(occurs(s[j]) -> limit >= fzn_load_at_start(j, Busy, s, d, h))
    endif
  endif;

predicate fzn_runs_at(var opt int: start, var int: duration, var int: t) =
  occurs(start) /\ deopt(start) <= t /\ t < deopt(start) + duration;

function var int: fzn_load_at_start(
  int: j, set of int: Busy, array[int] of var opt int: s, array[int] of var int: d,
  array[int] of var int: h
) =
  (if lb(d[j]) > 0 then h[j] else (d[j] > 0) * h[j] endif) +
  sum(i in Busy diff {j})(fzn_runs_at(s[i], d[i], deopt(s[j])) * h[i]);
