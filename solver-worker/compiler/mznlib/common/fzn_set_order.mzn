% For a fixed s. The one in nosets.mzn leaves b free when s is empty, and the orderings of arrays of
% sets rest on it. Sets compare as their sorted lists: at the least value that only one of them holds,
% that one is the smaller, unless the other has ended.
predicate set_le_reif(set of int: s, var set of int: t, var bool: b) =
  if s = {} then b
  elseif ub(t) = {} then not b
  else
    let {
      int: first = min(s union ub(t));
      int: last = max(s union ub(t));
      array[first..last] of var bool: holds = array1d(first..last, [v in t | v in first..last]);
      var first - 1..last: end = max(t union {first - 1});
      array[first..last] of var bool: onwards;
      constraint forall(v in first..last - 1)(
        onwards[v] =
          let { var 1..4: holders = 2 * (v in s) + holds[v] + 1; } in
          [onwards[v + 1], max(s) < v, end > v, onwards[v + 1]][holders]
      );
      constraint onwards[last] = (last in s -> holds[last]);
    } in b <-> onwards[first]
  endif;
