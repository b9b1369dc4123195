version: 1
title: Counting satisfied constraints
summary: Booleans can be added up, which makes constraints soft.
pages:
  - model: two-of-three
    at: settled
    text: >-
      Once a constraint has a Boolean, it can be counted. This model wants exactly two of its three
      wishes. Information flows from one constraint to another through the sum.
  - at: settled
    text: Suppose `x[1]` and `x[2]` are both 2. What will `x[3]` keep, or will it fail?
    predict: { after: ['x[1] = 2', 'x[2] = 2'], variable: 'x[3]' }
    answer: >-
      `distinct` turns false, so both other wishes are posted. But `rising` wants at least 2 and
      `small` at most 1.
  - at: settled
    text: Fix two of the numbers so that `small` becomes true and nothing fails.
    act: { by: fixing, moves: 2, on: [x], goal: [{ variable: small, is: true }] }
    answer: One wish was lost, and the sum made the other two compulsory.
