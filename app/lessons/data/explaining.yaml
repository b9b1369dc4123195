version: 1
title: Reification explains failure
summary: Put each constraint under a B, and ask which Bs cannot all be true.
pages:
  - model: meetings
    at: settled
    text: >-
      These five wishes cannot all be met, but each stands under a B, so nothing fails yet. Grant
      the first three: set `B[1]`, `B[2]` and `B[3]` true. What becomes of `B[5]`?
    predict: { after: ['B[1] = true', 'B[2] = true', 'B[3] = true'], variable: 'B[5]' }
    answer: '`a` and `b` take 1 and 2 between them, so `c` is 3 and the fifth wish is [[disentailed]].'
  - moves: ['B[1] = true', 'B[2] = true', 'B[3] = true']
    at: settled
    text: >-
      Click the `true` that `B[5]` lost, and follow its reasons back: they end at three Bs. So
      wishes 1, 2, 3 and 5 cannot hold together, while wish 4 played no part. Leave out any one of
      the four and the rest can be met: they are a [[minimal conflict]].
  - at: settled
    text: >-
      A model can have several conflicts. Leave `B[2]` alone, and set `B[1]`, `B[3]` and `B[4]`
      true. What becomes of `B[5]` now?
    predict: { after: ['B[1] = true', 'B[3] = true', 'B[4] = true'], variable: 'B[5]' }
    answer: Wishes 1, 3, 4 and 5 are a second conflict. Giving up wish 2 alone would not help.
  - at: settled
    text: >-
      A fix must take a wish from every conflict, and wish 3 is in both. Grant all the others.
      Which values will `b` keep?
    predict: { after: ['B[1] = true', 'B[2] = true', 'B[4] = true', 'B[5] = true'], variable: b }
    answer: Nothing fails, and `B[3]` turns false by itself. It is the price of a solution.
  - model: meetings-demanded
    text: >-
      Here are the same wishes as plain constraints. Run to the end and press Explain. It puts a B
      on each for you, sets them true, and drops one after another for as long as the rest fail.
