version: 1
title: The four rules of reification
summary: B drives the constraint, and the constraint drives B.
pages:
  - model: four-rules
    at: settled
    text: >-
      `B <-> c` does not demand c. It only ties a Boolean to its truth: that is [[reification]].
      While B is open, no value can be removed. Four rules say what happens next, after the paper
      “Reifying Global Constraints” by Fages and Soliman (2012).
  - moves: [B = true, x = 2]
    at: settled
    text: >-
      Rule 1: when B becomes true, c is [[posted]]. We set B and then fixed `x` to 2, and the ordinary
      all_different took 2 from `y`.
  - at: settled
    text: >-
      Rule 2: when B becomes false, the [[negation]] of c is posted, so two variables must be equal.
      Which values will `y` keep then?
    predict: { after: [B = false], variable: y }
    answer: Only `y` can meet another variable, at 2 or at 3. With 5 it would meet neither.
  - at: settled
    text: >-
      Rule 3: when c holds whatever the remaining choices, it is [[entailed]] and B becomes true.
      Fix one variable to make that happen.
    act: { by: fixing, moves: 1, goal: [{ verdict: entailment }] }
    answer: B is true although `x` and `z` are still free, because no choice could spoil c.
  - at: settled
    text: >-
      Rule 4: when no choice can satisfy c, it is [[disentailed]] and B becomes false.
      Make that happen in two moves.
    act: { moves: 2, goal: [{ verdict: disentailment }] }
    answer: Two rules lead from B to the constraint and two lead back. That is the whole scheme.
