version: 1
title: Watched literals
summary: A check sleeps until its witness is harmed.
pages:
  - model: watches
    at: settled
    text: >-
      As long as a witness survives, its check would only say "not yet" again. So the check sleeps,
      and leaves a [[watch]] on each value that the witness uses. They are the marked cells.
  - at: settled
    text: Remove one value without waking either check.
    act: { by: removing, moves: 1, goal: [{ checks: 0 }] }
    answer: Both witnesses are intact, so two checks were saved. The card keeps count.
  - moves: ['x[2] != 1']
    at: { event: fire }
    text: >-
      This time we removed 1 from `x[2]`, which the entailment witness relied on. Its watch fires.
  - moves: ['x[2] != 1']
    at: { event: check, nth: 3 }
    text: >-
      The check runs, finds another witness, and moves its watches there. On backtracking they can
      stay put: values only come back, so the new witness remains good.
  - at: settled
    text: Back at the start. If you remove 1 from `x[1]`, how many checks will run?
    predict: { after: ['x[1] != 1'], count: checks }
    answer: Both witnesses used that value, so both checks had to look again.
  - settings: { watches: false }
    at: settled
    text: Watches are now off. If you remove 6 from `x[4]`, how many checks will run?
    predict: { after: ['x[4] != 6'], count: checks }
    answer: Any change now runs both. The verdicts are the same as with watches, at a higher price.
