version: 1
title: Full and half reification
summary: When one direction is enough.
pages:
  - model: half-reification
    at: settled
    text: >-
      The compiler gives each side of the implication a Boolean. Under full [[reification]] the one
      for all_different tells the truth in both directions. With `x` = 6 and `i` = 5, what will it be?
    predict: { after: [x = 6, i = 5], truth: all_different }
    answer: The values are 5, 1 and 6, so it is true, although with `i` above 4 nobody needs to know.
  - settings: { halfReify: true }
    at: settled
    text: >-
      Under [[half reification]] only `B -> c` is kept. No negation and no entailment check are
      needed. With the same two values, what will B be?
    predict: { after: [x = 6, i = 5], truth: all_different }
    answer: Nothing sets it true any more. The solutions in `i` and `x` are unchanged.
  - at: settled
    text: >-
      The [[disentailment]] check is still of use (Fages and Soliman, section 5.1). Fix both variables so
      that it makes B false and nothing fails.
    act: { by: fixing, moves: 2, on: [i, x], goal: [{ verdict: disentailment }] }
    answer: c is false, which is allowed only because `i` is above 4.
