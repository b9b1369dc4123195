% Nothing to declare: fzn_inverse.mzn is unfolded in every context, to a predicate that is reified.
