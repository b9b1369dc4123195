- title: Propagation
  lessons: [propagation, sum-and-element, consistency]
- title: Search
  lessons: [backtracking, orders, branch-and-bound, symmetry, restarts]
- title: Reification
  lessons: [soft-constraints, four-rules, verdicts, watches, counting, half-reification]
- title: Reified global constraints
  lessons:
    - all-different
    - increasing
    - cumulative
    - diffn
    - permutation
    - global-cardinality
    - atleast-nvalue
    - table
    - regular
    - lex
    - late-verdicts
- title: Learning and explaining
  lessons: [learning, proof-in-nogood, explaining]
