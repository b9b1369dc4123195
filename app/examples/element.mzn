% Each shop has its price.
array[1..5] of int: prices =
  [7, 3, 9, 3, 5];
var 1..5: shop;
var 3..9: price;

constraint price = prices[shop];

solve satisfy;
