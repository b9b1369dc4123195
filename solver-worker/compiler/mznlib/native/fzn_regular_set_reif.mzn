% Nothing to declare: fzn_regular_set.mzn is unfolded in every context, to a predicate that is reified.
