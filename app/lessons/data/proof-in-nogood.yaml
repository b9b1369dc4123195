version: 1
title: A verdict’s proof inside a nogood
summary: What a check proves, search can learn.
pages:
  - model: proof-in-nogood
    settings: { learning: 'on' }
    at: settled
    text: Search will halve `x`, `y` and `z` in turn. With `x` and `y` at most 2, what will `z` keep?
    predict: { after: [x <= 2, y <= 2], variable: z }
    answer: Everything. B and C are both open, so neither constraint is posted.
  - at: { event: verdict }
    text: >-
      With `z ≤ 2`, three variables share two values. That is the proof of the verdict,
      and it is made of three atoms. `w` is not among them.
  - at: { event: fail }
    text: >-
      B is false, so C must be true. That posts `strictly_increasing`, which cannot hold with
      `z ≤ 2`. What a posted constraint does has its Boolean among its reasons.
  - at: { event: learn }
    text: >-
      Keep pressing Resolve. C gives way to B, and B to the proof of its verdict, which brings in
      `x` and `y`. Neither Boolean is left in the [[nogood]].
  - at: { event: prune, by: nogood }
    show: nogoods
    text: >-
      The nogood raises `z` while B and C are still open. Neither constraint could do that, since
      neither is posted.
  - at: settled
    text: >-
      The proof left `w` out, so the nogood holds for any `w`. Try it with `w = 4`: once `x`, `y`
      and `z` are at most 2, what will B be?
    predict: { after: [w = 4, x <= 2, y <= 2, z <= 2], variable: B }
    answer: >-
      A check that blamed every domain would teach nogoods that never apply again. The smaller the
      proof, the more search learns.
