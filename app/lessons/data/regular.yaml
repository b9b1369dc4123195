version: 1
title: regular
summary: One accepted path and one rejected path keep B open.
pages:
  - model: rest-rules
    at: settled
    show: picture
    text: >-
      `regular` runs an automaton over the roster: no day shift after a night, and at most two nights
      in a row. The picture unrolls it, so that each roster is a path from left to right. While one
      path is accepted and another falls to ×, B is open. Those two are the [[witness]] of each check.
  - at: settled
    text: >-
      Only the values on the two paths are watched. How many checks run if `r[2]` loses `off`?
    predict: { after: ['r[2] != off'], count: checks }
    answer: Both paths are still there, so neither check could change its answer.
  - at: settled
    text: Fix two shifts so that B becomes false.
    act: { by: fixing, moves: 2, on: [r], goal: [{ variable: B, is: false }] }
    answer: A night and then a day sends every path to ×, whatever the other shifts are.
  - at: settled
    text: Now fix two shifts so that B becomes true, while the other two stay free.
    act: { by: fixing, moves: 2, on: [r], goal: [{ variable: B, is: true }] }
    answer: No path that is left is rejected. That is [[entailment]], long before the roster is filled in.
  - at: settled
    text: >-
      A true B keeps only the values on accepted paths. With B true and nights in `r[2]` and `r[3]`,
      what will `r[1]` keep?
    predict: { after: [B = true, 'r[2] = night', 'r[3] = night'], variable: 'r[1]' }
    answer: A third night would fall to ×. The automaton reads forwards, but it prunes both ways.
  - at: settled
    text: >-
      The [[negation]] is the same propagator, on the automaton with accepted and rejected swapped.
      With B false and `r[2]` off, what will `r[4]` keep?
    predict: { after: [B = false, 'r[2] = off'], variable: 'r[4]' }
    answer: The only way left to break a rule is a night in `r[3]` and then a day.
