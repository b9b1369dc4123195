% A job shop without a global constraint: reified precedences and clauses.
int: jobs = 5;
int: machines = 5;
set of int: J = 1..jobs;
set of int: M = 1..machines;
array[J, M] of int: d = array2d(J, M, [2 + (7 * j * j + 5 * m + j * m) mod 9 | j in J, m in M]);
array[J, M] of int: on = array2d(J, M, [(m * (1 + j mod 4) + j * j) mod machines | j in J, m in M]);
array[J, M] of var 0..sum(d): s;
var 0..sum(d): makespan;

constraint forall(j in J, m in M)(s[j, m] + d[j, m] <= if m < machines then s[j, m + 1] else makespan endif);
constraint forall(i, j in J, a, b in M where i < j /\ on[i, a] = on[j, b])(
  s[i, a] + d[i, a] <= s[j, b] \/ s[j, b] + d[j, b] <= s[i, a]
);

solve :: int_search(array1d(s), smallest, indomain_min) minimize makespan;
