% Nothing to declare: fzn_diffn_k.mzn is unfolded in every context, to a predicate that is reified.
