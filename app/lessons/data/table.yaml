version: 1
title: table
summary: A watched row, a watched non-row, and a negation that counts.
pages:
  - model: allowed-rows
    at: settled
    text: >-
      A table lists the assignments that it allows, one in each row. A row dies as soon as one of its
      values is lost. With B true and `b` fixed to 2, what will `a` keep?
    predict: { after: [B = true, b = 2], variable: a }
    answer: >-
      A value stays while some live row has it. The only row with `a = 2` has died, and 4 never had one.
  - at: settled
    text: >-
      While B is open, each check has a [[witness]]. A live row shows that the table can still hold,
      and an assignment that is no row shows that it can still fail. Both are ringed. Remove one value
      without waking either check.
    act: { by: removing, moves: 1, goal: [{ checks: 0 }] }
    answer: Rows may have died, but not the watched one. However long the table, two tuples are enough.
  - at: settled
    text: Fix one of `a`, `b` and `c` so that the table is sure to hold.
    act: { by: fixing, on: [a, b, c], moves: 1, goal: [{ verdict: entailment }] }
    answer: Four assignments are left, and four rows are live. So there is no non-row to watch.
  - at: settled
    text: Back at the start. With B false, the variables must form no row. What will `a` keep?
    predict: { after: [B = false], variable: a }
    answer: >-
      `b` and `c` can be fixed in 2 × 2 ways, and 4 live rows have `a = 1`, so 1 must go. Counting
      finds that without listing the non-rows, which are usually far more than the rows.
  - moves: [B = false]
    at: settled
    text: Now fix `b` to 1 and `c` to 2. What will `a` keep?
    predict: { after: [b = 1, c = 2], variable: a }
    answer: With one way left to fix the others, a single live row is enough to forbid a value.
