version: 1
title: increasing
summary: Neighbours decide everything.
pages:
  - model: increasing
    at: settled
    show: picture
    text: >-
      `increasing` breaks only where a variable exceeds the next one. The picture shows the ranges
      side by side. Just one pair can still step down.
  - at: settled
    text: Remove one value so that B becomes true.
    act: { by: removing, moves: 1, goal: [{ variable: B, is: true }] }
    answer: Each range now ends no higher than the next begins. Touching is allowed.
  - at: settled
    text: >-
      The [[negation]] asks for at least one step down. With B false, what will `c` keep?
    predict: { after: [B = false], variable: c }
    answer: The only possible descent is from `b` = 5 to `c` = 4, so both are forced.
