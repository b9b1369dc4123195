version: 1
title: Learning from a failure
summary: A conflict, its nogood, a backjump, and two watches.
pages:
  - model: learning
    settings: { learning: 'on' }
    at: settled
    text: >-
      Search will try 3 for `a`, `b`, `c` and `d` in turn. Once `a` and `b` are 3, which values will
      `d` keep?
    predict: { after: [a = 3, b = 3], variable: d }
    answer: >-
      All three, although 3 is hopeless: it raises `x`, and with it both `y` and `z`. Each
      constraint sees only its own part of that.
  - at: { event: fail }
    text: >-
      So search walks into a failure. Plain [[backtracking]] would undo `d = 3` and forget why, to
      fail in the same way for every `c`. This run has [[learning]] on.
  - at: { event: learn }
    text: >-
      Each arrow leads from a cause to its effect. Press Resolve to trade the latest atom for its
      causes, until the cut reaches an [[implication point]].
  - at: { event: backtrack }
    show: tree
    text: >-
      The [[nogood]] says nothing of `c`, so search jumps back over that decision. There `a` and `b`
      are still 3, and the nogood forces `x ≤ 3`.
  - at: { event: rewatch }
    show: nogoods
    text: >-
      After a solution, search starts again and keeps its nogood. That sleeps on two atoms that are
      not true. `x ≥ 4` has just become true, so its [[watch]] moves on.
  - at: { event: prune, by: nogood, nth: 2 }
    show: nogoods
    text: >-
      Now `a` is 3 too, and the watch has nowhere to go. The nogood takes 3 from `b`, which no
      constraint could, and search is spared the same failure.
  - at: settled
    text: >-
      A nogood is a fact about the model. It blames `x`, and not the decision on `d`. Make its three
      atoms true by hand: what will `d` keep?
    predict: { after: [a = 3, b = 3, x >= 4], variable: d }
    answer: However `x` gets to 4, the failure is the same. That is why a nogood is of use again.
