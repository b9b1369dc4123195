% Count the block designs with rows and columns in order: lex_less and products of Booleans.
% Solve with -a.
include "lex_less.mzn";
include "lex_lesseq.mzn";
int: v = 7;
int: k = 3;
int: lambda = 4;
int: r = lambda * (v - 1) div (k - 1);
int: b = v * r div k;
array[1..v, 1..b] of var bool: m;

constraint forall(i in 1..v)(sum(m[i, ..]) = r);
constraint forall(j in 1..b)(sum(m[.., j]) = k);
constraint forall(i, j in 1..v where i < j)(sum(c in 1..b)(m[i, c] /\ m[j, c]) = lambda);
constraint forall(i in 1..v - 1)(lex_less(m[i + 1, ..], m[i, ..]));
constraint forall(j in 1..b - 1)(lex_lesseq(m[.., j + 1], m[.., j]));

solve :: bool_search(array1d(m), input_order, indomain_max) satisfy;
