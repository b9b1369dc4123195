version: 1
title: atleast_nvalue
summary: all_different with some slack.
pages:
  - model: atleast-nvalue
    at: settled
    text: >-
      `atleast_nvalue` asks for enough different values. The most that can be reached is the size of
      a largest [[matching]]. Remove two values so that B becomes false.
    act: { by: removing, moves: 2, goal: [{ variable: B, is: false }] }
    answer: Only two dishes are left between the four days.
  - at: settled
    text: Now fix two variables so that B becomes true.
    act: { by: fixing, moves: 2, goal: [{ variable: B, is: true }] }
    answer: Three of the domains are now disjoint, so three different values are certain.
  - at: settled
    text: >-
      The [[negation]] is `atmost_nvalue(2, …)`. With B false, `mon` = 1 and `tue` = 2, what will
      `wed` keep?
    predict: { after: [B = false, mon = 1, tue = 2], variable: wed }
    answer: Two values are in use already, so nobody may bring a third.
