version: 1
title: Variable and value orders
summary: Fail first on variables, and succeed first on values.
pages:
  - model: talks-in-order
    at: settled
    show: tree
    text: >-
      `x`, `y` and `z` cannot all differ, and it takes two failures to find that out. But `input_order`
      decides `a` and `b` first. How many failures will the search have?
    predict: { count: failures, among: [2, 6, 18, 72] }
    answer: The same two, under each of the nine choices for `a` and `b`. That is called thrashing.
  - model: talks-first-fail
    at: settled
    show: tree
    text: >-
      [[First fail]] picks the variable with the fewest values, and of several the earliest. Which will
      it decide first?
    predict: { first: decision }
    answer: Small domains make few branches, and they are often where the trouble is.
  - at: settled
    show: tree
    text: How many failures will there be now?
    predict: { count: failures, among: [2, 6, 18, 72] }
    answer: The hard part comes first, so it is refuted once. `a` and `b` are never tried.
  - model: four-queens-median
    at: settled
    show: tree
    text: >-
      The value order says which branch comes first. From the corner, the queens failed twice.
      `indomain_median` starts with `q[1] = 2`. How many failures come before the first solution?
    predict: { count: failures, until: solution, among: [0, 1, 2, 4] }
    answer: Choose the variable that is most likely to fail, and the value that is most likely to succeed.
  - at: { event: solution }
    show: tree
    text: The earlier tree had four failures in all. How many has this one, once every solution is listed?
    predict: { count: failures, among: [0, 1, 2, 4] }
    answer: The corners still have to be refuted. A good value order finds the first solution sooner.
  - model: talks-in-order
    at: settled
    text: Be the variable order yourself. Fix one variable, so that propagation fails at once.
    act: { by: fixing, moves: 1, goal: [{ fails: true }] }
    answer: Any of `x`, `y` and `z` does it. A decision on `a` or `b` only puts the failure off.
  - model: four-queens
    at: settled
    text: >-
      Now be the value order. Search starts from the least values again. Remove one value, so that it
      finds its first solution without a failure.
    act: { by: removing, moves: 1, goal: [{ failures: 0 }] }
    answer: Search no longer goes down into the corner, where there is no solution.
