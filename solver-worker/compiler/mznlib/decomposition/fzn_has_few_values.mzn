% Whether x has few enough values to go through them one by one. If not, go by pairs of variables.
test fzn_has_few_values(array[int] of var int: x) =
  if length(x) > 0 /\ forall(v in x)(has_bounds(v)) then card(dom_array(x)) <= 1000 else false endif;
