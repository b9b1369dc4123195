% The greatest of 0 and the first k elements, for each k from 0.
function array[int] of var int: fzn_records(array[int] of var int: x) :: promise_total =
  let {
    array[0..length(x)] of var int: best;
    constraint best[0] = 0;
    constraint forall(k in 1..length(x))(best[k] = max(best[k - 1], array1d(x)[k]));
  } in best;

% No element beats the record before it by more than 1. All precedence is this, on suitable ranks.
predicate fzn_climbs(array[int] of var int: rank) =
  let { array[int] of var int: best = fzn_records(rank); } in
  forall(k in 1..length(rank))(array1d(rank)[k] <= best[k - 1] + 1);
