% FlatZinc arrays have one dimension, so the number of axes goes with them.
predicate fzn_diffn_k(
  array[int, int] of var int: box_posn,
  array[int, int] of var int: box_size
) =
  let { int: axes = card(index_set_2of2(box_posn)) } in
  if axes = 0 then card(index_set_1of2(box_posn)) <= 1
  else fzn_diffn_k_rows(array1d(box_posn), array1d(box_size), axes)
  endif;
