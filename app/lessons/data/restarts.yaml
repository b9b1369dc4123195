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
