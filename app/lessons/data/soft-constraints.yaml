version: 1
title: Soft constraints
summary: When not everything can hold, give each wish a Boolean.
pages:
  - model: wishes-demanded
    text: Meeting `x` must come before meeting `y`, but not first, and `y` must not be last. What will `x` keep?
    predict: { variable: x }
    answer: “No solution” is true, but it is of no help to whoever must plan the day.
  - model: wishes
    at: settled
    text: >-
      Now each demand is a wish, with a Boolean that says whether it holds. That is [[reification]].
      Nothing fails, and nothing is removed. If `x` is 1, what will `late` be?
    predict: { after: [x = 1], variable: late }
    answer: A broken wish is no failure. It only turns its Boolean false, and `met` can no longer be 3.
  - at: settled
    text: It works the other way too. Insist on `before` and `late`. What will `early` be?
    predict: { after: [before = true, late = true], variable: early }
    answer: A true Boolean makes its wish a demand again. These two push `y` to 3.
  - at: settled
    text: Fix `x` and `y` so that two wishes are met.
    act: { by: fixing, on: [x, y], moves: 2, goal: [{ variable: met, is: 2 }] }
    answer: Booleans can be added up or weighted, and branch and bound finds the best compromise.
  - at: settled
    text: Could all three be met? If `met` is 3, what will `y` keep?
    predict: { after: [met = 3], variable: y }
    answer: >-
      So 2 is optimal. For `x < y` such a Boolean is easy. The rest of the course gives one to global
      constraints.
