version: 1
title: global_cardinality
summary: Certain and possible counts against the demand.
pages:
  - model: global-cardinality
    at: settled
    show: picture
    text: >-
      `global_cardinality` says how often each value occurs. The picture shows, for each value, how
      many variables certainly take it and how many still could. With B true, what will `nurse3` keep?
    predict: { after: [B = true], variable: nurse3 }
    answer: Both nurses who can work by day are needed by day, which leaves the night to the third.
  - at: settled
    text: Suppose `nurse3` loses Off, and `nurse1` loses Night. What will B be?
    predict: { after: [nurse3 != Off, nurse1 != Night], variable: B }
    answer: It all hangs on `nurse2`, who can still go either way.
  - moves: [B = false]
    at: settled
    text: >-
      B is false, so the [[negation]] wants some count to be wrong. Fix two nurses so that the third
      is forced too.
    act: { by: fixing, moves: 2, goal: [{ fixed: [nurse1, nurse2, nurse3] }] }
    answer: With two nurses as the ward wants them, the last one has to be the exception.
