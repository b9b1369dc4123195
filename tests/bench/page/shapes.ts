/** A model of classroom size for each shape. */
export const SHAPED = {
  grid: {
    title: 'a 9x9 sudoku',
    model: `include "all_different.mzn"; array[1..9, 1..9] of var 1..9: x;
constraint forall(i, j in 1..9 where (7 * i + j * j) mod 4 = 0)(
  x[i,j] = (3 * (i - 1) + (i - 1) div 3 + j - 1) mod 9 + 1);
constraint forall(i in 1..9)(all_different(x[i,..]));
constraint forall(j in 1..9)(all_different(x[..,j]));
constraint forall(a, b in 0..2)(all_different([x[3*a+i, 3*b+j] | i, j in 1..3]));`,
  },
  gantt: {
    title: 'a Gantt chart of 6 jobs on 5 machines',
    model: `include "disjunctive.mzn"; array[1..6, 1..5] of var 0..90: s; var 0..90: end;
array[1..6, 1..5] of int: d = array2d(1..6, 1..5, [1 + (3 * j + 5 * t) mod 7 | j in 1..6, t in 1..5]);
constraint forall(j in 1..6, t in 1..4)(s[j,t] + d[j,t] <= s[j,t+1]);
constraint forall(j in 1..6)(s[j,5] + d[j,5] <= end);
constraint forall(m in 0..4)(disjunctive([s[j,t] | j in 1..6, t in 1..5 where (j + 2 * t) mod 5 = m],
  [d[j,t] | j in 1..6, t in 1..5 where (j + 2 * t) mod 5 = m]));
solve minimize end;`,
  },
  graph: {
    title: 'a graph of 20 nodes in 4 colours',
    model: `enum Colour = {Red, Green, Blue, Yellow}; array[1..20] of var Colour: c;
constraint forall(i, j in 1..20 where j - i in {1, 4, 5})(c[i] != c[j]);`,
  },
  board: {
    title: 'a board of 12 queens',
    model: `include "all_different.mzn"; array[1..12] of var 1..12: q; constraint all_different(q);
constraint all_different([q[i] + i | i in 1..12]) /\\ all_different([q[i] - i | i in 1..12]);`,
  },
};
