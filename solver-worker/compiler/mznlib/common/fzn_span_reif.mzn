% The standard one is false when every task is absent, as min and max are then undefined.
predicate fzn_span_reif(
  var opt int: start, var int: duration, array[int] of var opt int: s, array[int] of var int: d,
  var bool: b
) =
  let { bool: may_be_empty = forall(v in s)(lb(occurs(v)) = 0); } in
  b <-> (occurs(start) <-> exists(v in s)(occurs(v))) /\
    (if may_be_empty then start = min_weak(s) else start = min(s) endif) /\
    (absent(start) -> duration = 0) /\
    if may_be_empty then start ~+ duration = max_weak([s[i] ~+ d[i] | i in index_set(s)])
    else start ~+ duration = max([s[i] ~+ d[i] | i in index_set(s)])
    endif;
