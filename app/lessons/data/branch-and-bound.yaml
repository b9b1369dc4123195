version: 1
title: Branch and bound
summary: Each solution becomes a constraint on the next.
pages:
  - model: knapsack
    at: { event: solution }
    show: tree
    text: >-
      This model wants the greatest `worth`. Search tries the least values first, so its first solution
      is an empty bag.
  - at: { event: prune, by: objective }
    show: tree
    text: >-
      [[Branch and bound]] goes on in the same tree, but from now on `worth` must beat the best so far.
      That bound propagates like any constraint.
  - at: settled
    text: Later the best is 13, with one gold and two silver. If `worth` must be 14 or more, what will `gold` keep?
    predict: { after: [worth >= 14], variable: gold }
    answer: 14 needs two gold and some silver, which is too heavy. This failure proves that 13 is optimal.
  - at: { event: solution, nth: 5 }
    show: tree
    text: It took five solutions to climb to 13, because each had only to be a little better than the last.
  - model: knapsack-greedy
    at: settled
    show: tree
    text: Now search tries the greatest values first, and starts with two gold. How many solutions will it find?
    predict: { count: solutions, among: [1, 2, 5, 8] }
    answer: Greed gives 10, which is not the best. But as a bound, it cuts off all the poorer bags.
  - at: settled
    text: Play the bound yourself. Fix `worth` to the greatest value that does not fail.
    act: { by: fixing, on: [worth], moves: 1, goal: [{ variable: worth, is: 13 }] }
    answer: The tighter the bound, the more propagation does without search.
