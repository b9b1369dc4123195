version: 1
title: Domains and propagation
summary: How constraints remove values, and where that stops.
pages:
  - model: chain
    text: >-
      Each variable starts with a [[domain]]: the values that it may still take, one cell each.
      Nothing has happened yet. Press Next, or step through it yourself.
  - at: { event: prune }
    text: >-
      A [[propagator]] looks at one constraint and removes the values that cannot satisfy it.
      Here `x < y` has just made its first removal. If a domain ever runs empty, the model fails.
  - at: settled
    text: >-
      One removal wakes the other constraint, and so on, until neither can remove more. That is a
      [[fixpoint]]. Each variable still has two values, so propagation alone has not solved it.
  - at: settled
    text: Suppose that you fix `y` to 3. Which values will `x` have left?
    predict: { after: [y = 3], variable: x }
    answer: Both 1 and 2 are below 3, so `x` loses nothing. It is `z` that is forced, to 4.
  - at: settled
    text: Your turn. Remove one value, by clicking its cell, so that all three variables end up fixed.
    act: { by: removing, moves: 1, goal: [{ fixed: [x, y, z] }] }
    answer: Pushing one end of the chain inwards leaves the others no room.
