version: 1
title: Sums and elements
summary: Two everyday constraints, and how much each can see.
pages:
  - model: sum
    at: settled
    text: >-
      A sum propagates in every direction: a term can be no greater than the greatest total, less the
      least of the other terms. If `total` is at most 3, what will `x` keep?
    predict: { after: [total <= 3], variable: x }
    answer: '`y` is at least 1, which leaves at most 2 for `x`. In the same way `y` has lost 6.'
  - at: settled
    text: Back at the start. If `x` loses 3, what will `total` keep?
    predict: { after: [x != 3], variable: total }
    answer: >-
      Only 2, 3, 7 and 8 can be reached. But the sum reads just the least and the greatest values, and
      does not see the hole in `y`.
  - at: settled
    text: Find a value of `total` that is really possible. Fix it, so that `x` and `y` follow.
    act: { by: fixing, on: [total], moves: 1, goal: [{ fixed: [x, y] }] }
    answer: With 5 or 6 the sum would have failed. It may keep a useless value, but never accepts one.
  - model: element
    at: settled
    text: >-
      An array with a variable for its index is an element constraint. It has already removed the
      prices that no shop asks. If `price` is at most 5, what will `shop` keep?
    predict: { after: [price <= 5], variable: shop }
    answer: It works backwards too, from the value to the index, and it does make holes.
  - at: settled
    text: Back at the start. If `shop` loses 2, what will `price` keep?
    predict: { after: [shop != 2], variable: price }
    answer: Shop 4 also asks 3. A value stays as long as one index supports it.
