% An array of sets as triples: an index, and the ends of one range of the set at that index.
function array[int] of int: fzn_members(array[int] of set of int: sets) =
  let { array[int] of int: counts = [length(set_to_ranges(s)) div 2 | s in sets]; } in
  [
    if part = 0 then i else set_to_ranges(sets[i])[2 * r - 2 + part] endif
    | i in index_set(sets), r in 1..counts[i], part in 0..2
  ];
