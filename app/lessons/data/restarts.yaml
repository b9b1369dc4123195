version: 1
title: Restarts and neighbourhoods
summary: Leave a bad subtree early, or search around the best solution.
pages:
  - model: restarts
    at: settled
    text: This search picks its values at random, and begins with `a = 2`. What will `x` keep?
    predict: { after: [a = 2], variable: x }
    answer: >-
      Nothing fails, yet there is no solution below. Backtracking would try every `b` and `c` before it
      came back to `a`.
  - at: { event: backtrack, by: restart }
    show: tree
    text: >-
      `restart_constant(2)` allows two failures, and this was the third. A [[restart]] undoes the early decisions too,
      and chance may choose better next time.
  - at: { event: solution }
    show: tree
    text: >-
      With `a = 1` a solution comes at once. Restarts pay where most runs are short and a few are very
      long. To miss nothing, some runs must be allowed to grow.
  - model: neighbourhoods
    at: { event: solution }
    show: tree
    text: >-
      Large neighbourhood search uses restarts to improve a solution, like this one at 30. Each run keeps
      a random part of the best solution, and searches the rest.
  - at: { event: solution, nth: 2 }
    show: tree
    text: This run kept `job[3]` and `job[4]`. Swapping the other two has brought the cost to 29.
  - at: settled
    text: >-
      Try a neighbourhood of the first solution yourself. Keep `job[1] = 1` and `job[3] = 3`, and demand
      a cost below 29. What will `job[2]` keep?
    predict: { after: ['job[1] = 1', 'job[3] = 3', cost <= 28], variable: 'job[2]' }
    answer: The cost falls to 26. With half of the variables kept, propagation did the rest.
  - at: settled
    text: The best is now 1, 4, 3, 2. Keep its first two jobs, and demand less than 26. What will `job[3]` keep?
    predict: { after: ['job[1] = 1', 'job[2] = 4', cost <= 25], variable: 'job[3]' }
    answer: >-
      That proves nothing about the whole problem, whose optimum is 20. Search just tries another
      neighbourhood.
  - moves: [cost <= 25]
    at: settled
    text: >-
      Choose that neighbourhood yourself. The cost must be below 26. Fix one job, so that search finds
      such a solution among the rest without a failure.
    act: { by: fixing, on: [job], moves: 1, goal: [{ failures: 0 }] }
    answer: With `job[1] = 1` no solution is below 26. That is why each run frees other variables.
  - model: restarts
    at: settled
    text: >-
      Back to the first model, where a restart hopes for a better first decision. Make it yourself. Fix
      one variable, so that `a` can no longer be 2.
    act: { by: fixing, on: [b, c, x, y, z], moves: 1, goal: [{ variable: a, loses: 2 }] }
    answer: One good decision near the root spares the whole of the bad subtree.
