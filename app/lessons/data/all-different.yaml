version: 1
title: all_different and its negation
summary: Hall sets, and negating directly or by way of sorting.
pages:
  - model: nearly-crowded
    at: settled
    show: picture
    text: >-
      The picture joins each variable to its values. all_different can hold exactly when some
      [[matching]] gives every variable a value of its own. With B true, what will `d` keep?
    predict: { after: [B = true], variable: d }
    answer: >-
      `a` and `b` use up 1 and 2, so they form a [[Hall set]]. That forces `c` to 3, which `d` then loses.
  - model: four-rules
    moves: [B = false]
    at: settled
    text: >-
      The negation says that at most n − 1 different values are used. Propagated directly, it has
      seen that `y` must meet `x` or `z`, and has removed 5.
  - model: negation-by-sorting
    at: settled
    text: >-
      Another way to reify: sort the values, and reify "strictly rising" on the result. The
      solutions are the same. With B false here, what will `y` keep?
    predict: { after: [B = false], variable: y }
    answer: >-
      This time 5 survives. The negation is spread over many small constraints, and none sees enough.
  - at: settled
    text: Suppose `y` is 5, so that no two domains overlap. What will B be?
    predict: { after: [y = 5], variable: B }
    answer: >-
      The direct check sees disjoint domains at once. Through sorting, B has to wait for what the
      small constraints happen to work out (Fages and Soliman, section 5.2).
