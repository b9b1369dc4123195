% Nothing to declare: fzn_mdd_nondet.mzn is unfolded in every context, to a predicate that is reified.
