% Twenty constraints, of which a few conflict.
include "globals.mzn";
array[1..8] of var 0..9: s;
constraint all_different(s);
constraint cumulative(s, [2, 2, 3, 1, 2, 1, 2, 1], [1, 1, 1, 1, 1, 1, 1, 1], 2);
constraint forall(i in 1..7)(s[i] + s[i + 1] >= 3);
constraint forall(i in 1..4)(s[i] + 2 <= s[i + 4]);
constraint increasing([s[5], s[2], s[7]]);
constraint count(s, 9) = 0;
constraint s[6] + 2 <= s[3];
constraint s[1] != 0 /\ s[4] < 5;
constraint abs(s[8] - s[1]) > 1 /\ sum(s) >= 30;
