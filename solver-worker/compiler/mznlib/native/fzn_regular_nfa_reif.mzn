% Nothing to declare: fzn_regular_nfa.mzn is unfolded in every context, to a predicate that is reified.
