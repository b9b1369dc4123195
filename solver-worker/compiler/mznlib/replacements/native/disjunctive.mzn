% The native constraint is about overlap alone, so the sign of the durations is stated here.
include "fzn_disjunctive.mzn";

% Models rely on getting this with it.
include "disjunctive_strict.mzn";

predicate disjunctive(array[$$T] of var int: start, array[$$T] of var int: duration) =
  assert(
    index_set(start) = index_set(duration),
    "disjunctive needs starts and durations with the same index set.",
    forall(d in duration where not has_bounds(d) \/ lb(d) < 0)(d >= 0) /\
      fzn_disjunctive(array1d(start), array1d(duration))
  );
