version: 1
title: diffn
summary: Boxes apart, and boxes that must overlap.
pages:
  - model: diffn
    at: settled
    show: picture
    text: >-
      `diffn` keeps boxes from overlapping. The picture shows where each box may lie, and more
      strongly where it must. Two boxes are apart as soon as they are apart along one axis.
  - at: settled
    text: Fix one variable so that B becomes true.
    act: { by: fixing, moves: 1, goal: [{ variable: B, is: true }] }
    answer: One axis was enough. The other coordinate no longer matters.
  - at: settled
    text: >-
      The [[negation]] is called overlap: some pair must meet along every axis. With B false, what
      will `chair_y` keep?
    predict: { after: [B = false], variable: chair_y }
    answer: >-
      With one pair left, that pair must overlap. With two separate pairs left nothing could be
      removed, so watching two is enough. Fages and Soliman left this propagator as an open problem.
