version: 1
title: cumulative
summary: The least and the greatest load against a limit.
pages:
  - model: cumulative
    at: settled
    text: >-
      Tasks share a resource. Wherever `dig` starts, it runs at times 1 and 2: its
      [[compulsory part]]. These parts add up to the least load, and all that might run to the greatest.
  - at: settled
    text: >-
      c is [[entailed]] once even the greatest load fits. Fix one start so that B becomes true.
    act: { by: fixing, moves: 1, goal: [{ variable: B, is: true }] }
    answer: With the two big jobs apart, the small one fits anywhere.
  - at: settled
    text: Now make B false with a single move.
    act: { moves: 1, goal: [{ variable: B, is: false }] }
    answer: The compulsory parts alone exceed the limit, so no schedule is left.
  - at: settled
    text: >-
      The [[negation]] demands an overload at some time. With B false, which starts will `pour` keep?
    predict: { after: [B = false], variable: pour }
    answer: It must overlap `dig`, which ends at 4 at the latest.
