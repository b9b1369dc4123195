% How many of each to carry, within 7 kg?
var 0..2: gold;
var 0..2: silver;
var 0..18: worth;

constraint 3 * gold + 2 * silver <= 7;
constraint worth = 5 * gold + 4 * silver;

solve :: int_search(
  [gold, silver],
  input_order, indomain_max
) maximize worth;
