version: 1
title: Entailment and disentailment
summary: Two separate questions, each with a witness for "not yet".
pages:
  - model: nearly-apart
    at: { event: check }
    text: >-
      The [[entailment]] check asks whether every choice satisfies the constraint. To say "not yet" it needs one
      [[witness]], a way to break it: here `b` and `c` could both be 5.
  - at: { event: check, nth: 2 }
    text: >-
      The [[disentailment]] check asks whether every choice breaks the constraint. Its witness is a way to
      satisfy it, a different value for each variable. With both witnesses alive, B stays open.
  - at: settled
    text: Remove one value so that B becomes true.
    act: { by: removing, moves: 1, goal: [{ variable: B, is: true }] }
    answer: The domains no longer overlap, so the last way to break the constraint has gone.
  - model: nearly-crowded
    at: settled
    text: A new model. Remove one value so that B becomes false, with no variable fixed.
    act: { by: removing, moves: 1, goal: [{ variable: B, is: false }, { open: [a, b, c, d] }] }
    answer: >-
      Three variables now share two values. We cannot tell which two will collide, only that two will.
