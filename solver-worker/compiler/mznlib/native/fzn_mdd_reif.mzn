% Nothing to declare: fzn_mdd.mzn is unfolded in every context, to a predicate that is reified.
