version: 1
title: lex_less
summary: Dictionary order, the deciding position, and a negation that is a mirror.
pages:
  - model: dictionary-order
    at: settled
    text: >-
      `lex_less` compares two arrays as a dictionary compares words: the first position where they
      differ decides. With B true, what will `a` keep?
    predict: { after: [B = true], variable: a }
    answer: '`a` must not exceed `d`, so both are 2. That is a tie, and the next position has to decide.'
  - at: settled
    text: Look at the last position too. With B true, what will `b` keep?
    predict: { after: [B = true], variable: b }
    answer: >-
      `c` can never be below `f`, so a second tie would lose. `b` must be strictly below `e`.
  - at: settled
    text: >-
      The top row's least values against the bottom row's greatest are the [[witness]] that it can
      come first. Remove one value so that it cannot.
    act: { by: removing, on: [a, b, c, d, e, f], moves: 1, goal: [{ verdict: disentailment }] }
    answer: The first position is sure to go the wrong way, and nothing after it matters.
  - moves: [a = 2, d = 2, b = 1]
    at: settled
    text: Here the first position ties, and `b` is 1. Remove one value so that the order is sure.
    act: { by: removing, on: [c, e, f], moves: 1, goal: [{ verdict: entailment }] }
    answer: The second position can no longer tie, so the last one is never read.
  - moves: [a = 2, d = 2, b = 2]
    at: settled
    text: >-
      This time `b` is 2. Of two arrays, one always comes first or they are equal, so the negation
      is `lex_greatereq`. With B false, what will `e` keep?
    predict: { after: [B = false], variable: e }
    answer: >-
      A tie is safe now, since `c` is at least `f`. One propagator and one check serve both
      directions, with the arrays swapped.
