% The engine's constraint is about overlap alone. These add the sign of the durations for a native
% MiniZinc, whose disjunctive_strict.mzn includes this file. The engine ignores the argument `tasks`.
predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration, int: tasks);
predicate fzn_disjunctive_strict_reif(
  array[int] of var int: start, array[int] of var int: duration, int: tasks, var bool: b
);

predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration) =
  forall(d in duration where not has_bounds(d) \/ lb(d) < 0)(d >= 0) /\
    fzn_disjunctive_strict(start, duration, length(start));

predicate fzn_disjunctive_strict_reif(array[int] of var int: start, array[int] of var int: duration, var bool: b) =
  b <-> forall(d in duration where not has_bounds(d) \/ lb(d) < 0)(d >= 0) /\
    fzn_disjunctive_strict(start, duration, length(start));
