version: 1
title: permutation
summary: A constraint that is refuted early and confirmed late.
pages:
  - model: permutation
    at: settled
    text: >-
      `permutation` says that two lists hold the same values, each as often. It can hold while a
      [[matching]] pairs every variable on the left with one on the right that could equal it.
  - at: settled
    text: Remove one value so that B becomes false.
    act: { by: removing, moves: 1, goal: [{ variable: B, is: false }] }
    answer: One variable has lost its only possible partner.
  - at: settled
    text: Suppose `left1` and `right1` are 2, and `left2` is 3. What will B be?
    predict: { after: [left1 = 2, right1 = 2, left2 = 3], variable: B }
    answer: While one variable is free, it can still spoil the match. Entailment waits for the last.
  - at: settled
    text: Suppose the same, but with B false. What will `right2` keep?
    predict: { after: [B = false, left1 = 2, right1 = 2, left2 = 3], variable: right2 }
    answer: The [[negation]] removes the one value that would make the lists agree.
