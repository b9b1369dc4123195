% Partial functions and negative operands under connectives.
array[1..4] of int: price = [3, -2, 0, 5];
var -4..4: a;
var -2..3: b;
var 0..5: i;

constraint a div b = price[i] \/ a mod b < 0 \/ a * b = abs(a - 3);
constraint not (price[i] > max(a, b));
constraint if a > 0 then pow(b, 2) != i else min(a, b) + i in {-1, 2, 3} endif;
solve satisfy;
