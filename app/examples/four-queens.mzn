% q[i] is the column of the queen in row i.
% No two share a column or a diagonal.
array[1..4] of var 1..4: q;

constraint forall(i, j in 1..4 where i < j)(
  q[i] != q[j] /\
  q[i] != q[j] + (j - i) /\
  q[i] != q[j] - (j - i)
);

solve :: int_search(
  q, input_order, indomain_min
) satisfy;
