version: 1
title: Backtracking and the search tree
summary: Guess, propagate, and take the guess back.
pages:
  - model: four-queens
    at: settled
    text: >-
      Four queens must not attack each other. Propagation removes nothing, so search has to guess. Its
      first decision is `q[1] = 1`. What will `q[3]` keep?
    predict: { after: ['q[1] = 1'], variable: 'q[3]' }
    answer: Column 1 is taken, and column 3 lies on the diagonal. Every decision is followed by propagation.
  - at: { event: fail }
    show: tree
    text: >-
      The second decision, `q[2] = 3`, leaves `q[3]` without a value. That is a failure: no solution
      lies below this node of the [[search tree]], which grows down from its root.
  - at: { event: decision, nth: 3 }
    show: tree
    text: >-
      [[Backtracking]] has undone that decision, and the values have come back. Search now takes the
      other branch, `q[2] != 3`. Between them the two branches miss nothing.
  - at: { event: solution }
    show: tree
    text: >-
      That failed too, so the corner was a mistake. After `q[1] = 2`, propagation has placed the other
      three queens.
  - at: { event: solution }
    show: tree
    text: >-
      Search can go on to list every solution. The board is the same in a mirror. How many failures will
      the whole tree have?
    predict: { count: failures, among: [2, 4, 8, 254] }
    answer: Two for each corner. Six leaves stand for all 256 ways to place the queens.
  - at: settled
    text: Make a better first decision. Fix one queen, so that propagation places all the others.
    act: { by: fixing, moves: 1, goal: [{ fixed: ['q[1]', 'q[2]', 'q[3]', 'q[4]'] }] }
    answer: The size of the tree depends on the decisions. The next lesson is about choosing them.
