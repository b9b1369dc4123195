version: 1
title: Bounds or whole domains
summary: One constraint, propagated at two strengths.
pages:
  - model: bounds-consistent
    text: >-
      `all_different` wants a value of its own for each variable. Here it is only [[bounds consistent]]:
      it takes `a` and `b` for 1..3, and tests only the ends of each domain. What will `x` keep?
    predict: { variable: x }
    answer: Without their holes, `a` and `b` could be 2 and 3, or 1 and 2. So nothing seems wrong.
  - model: domain-consistent
    text: >-
      Now it is [[domain consistent]]. A value stays only if it is part of some [[matching]], a choice of
      different values for all three. What will `x` keep?
    predict: { variable: x }
    answer: Whichever way round, `a` and `b` take 1 and 3.
  - at: { event: prune }
    text: >-
      Two variables with just two values between them are a [[Hall set]]. Nobody else can have those
      values. No `!=` between two variables could see that, which is the point of a global constraint.
  - model: bounds-consistent
    at: settled
    text: >-
      Back to bounds. Remove one value from `a` or `x`, so that the weaker propagator catches up and `b`
      is fixed.
    act: { by: removing, on: [a, x], moves: 1, goal: [{ fixed: [b] }] }
    answer: >-
      Both strengths have the same solutions. The weaker does less work each time, and finds out later.
