version: 1
title: Symmetry and redundancy
summary: Two kinds of constraint that are added only to shrink the tree.
pages:
  - model: map
    at: settled
    show: tree
    text: >-
      Regions that touch get different colours, out of three. `a`, `b` and `c` all touch each other, and
      `d` touches `b` and `c`. How many solutions are there?
    predict: { count: solutions, among: [1, 3, 6, 12] }
    answer: They are all one colouring, with the colours renamed. That is a symmetry.
  - at: settled
    text: Any naming is as good as another, so pick one. Fix two regions, so that the other two follow.
    act: { by: fixing, moves: 2, goal: [{ fixed: [a, b, c, d] }] }
    answer: Two regions that touch must differ anyway, so naming their colours loses no colouring.
  - model: map-ordered
    text: >-
      The model can break the symmetry itself, with `a < b < c`. That removes solutions, but keeps one
      of each family. What will `d` keep, before any search?
    predict: { variable: d }
    answer: Propagation alone solves it. In a larger model, symmetric failures are spared as well.
  - model: talks-redundant
    show: tree
    text: >-
      A redundant constraint removes no solution, and only helps propagation. These talks took 18
      failures in `input_order`. How many will they take with `all_different` added?
    predict: { count: failures, among: [1, 2, 9, 18] }
    answer: It sees three variables with two values, and fails at the root. No decision is made.
