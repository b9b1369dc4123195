% Nothing to declare: fzn_regular.mzn is unfolded in every context, to a predicate that is reified.
