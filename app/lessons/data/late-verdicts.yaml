version: 1
title: Where the printed conditions come late
summary: Sound is not the same as complete.
pages:
  - model: late-increasing
    settings: { strategy: paper }
    text: >-
      `a` is at least 5 and `c` at most 4, so the list cannot rise. The condition that Fages and Soliman print looks at
      neighbours only. Under the `paper` strategy, what will B be at the fixpoint?
    predict: { variable: B }
    answer: >-
      Each pair of neighbours can be in order, with `b` = 5 for one and `b` = 4 for the other.
      The check is sound but not [[complete]].
  - settings: { strategy: strong }
    at: { event: verdict }
    text: The `strong` check carries the lower bound along the whole list, and decides at once.
  - model: late-cumulative
    settings: { strategy: paper }
    at: settled
    text: >-
      The long job occupies times 1 and 2. Suppose `short` loses 1, so that it runs before or after.
      Under `paper`, what will B be?
    predict: { after: [short != 1], variable: B }
    answer: The printed condition reads only the bounds 0 and 3, and cannot see the hole between.
  - settings: { strategy: strong }
    at: settled
    text: Now under `strong`. Remove one value so that B becomes true.
    act: { by: removing, moves: 1, goal: [{ variable: B, is: true }] }
    answer: >-
      A late verdict costs search, never a solution. Compare, in Tools, runs two strategies side by
      side, and Audit in the Workbench finds such gaps by itself.
