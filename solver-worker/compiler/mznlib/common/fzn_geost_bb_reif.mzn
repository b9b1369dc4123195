include "fzn_geost.mzn";
include "fzn_geost_reif.mzn";

% The standard one leaves a kind that is no shape undefined, which is false even under a negation.
predicate fzn_geost_bb_reif(
  int: k, array[int, int] of int: size, array[int, int] of int: offset,
  array[int] of set of int: shape, array[int, int] of var int: x, array[int] of var int: kind,
  array[int] of var int: low, array[int] of var int: high, var bool: b
) =
  b <-> fzn_geost(k, size, offset, shape, x, kind) /\ forall(i in index_set(kind))(
    forall(s in dom(kind[i]))(
      kind[i] = s ->
        if s in index_set(shape) then
          forall(p in shape[s], axis in 1..k)(
            x[i, axis] + offset[p, axis] >= low[axis] /\
            x[i, axis] + offset[p, axis] + size[p, axis] <= high[axis]
          )
        else false endif
    )
  );
