% 2,000 precedences among 500 tasks, and one that closes a cycle.
int: n = 500;
array[1..n + 20] of var 0..5000: s;
constraint forall(i in 1..n, k in 1..4)(s[i] + i mod 7 + 1 <= s[i + 5 * k - i * i mod 5]);
constraint s[400] + 1 <= s[100];
