include "fzn_geost_nonoverlap_k.mzn";
include "fzn_geost_nonoverlap_k_reif.mzn";

% The standard one leaves a kind that is no shape undefined, which is false even under a negation.
predicate fzn_geost_reif(
  int: k, array[int, int] of int: size, array[int, int] of int: offset,
  array[int] of set of int: shape, array[int, int] of var int: x, array[int] of var int: kind,
  var bool: b
) =
  b <-> forall(i, j in index_set(kind) where i < j)(
    forall(s in dom(kind[i]), t in dom(kind[j]))(
      kind[i] = s /\ kind[j] = t ->
        if {s, t} subset index_set(shape) then
          forall(p in shape[s], q in shape[t])(
            fzn_geost_nonoverlap_k(
              [x[i, axis] + offset[p, axis] | axis in 1..k], [size[p, axis] | axis in 1..k],
              [x[j, axis] + offset[q, axis] | axis in 1..k], [size[q, axis] | axis in 1..k]
            )
          )
        else false endif
    )
  );
