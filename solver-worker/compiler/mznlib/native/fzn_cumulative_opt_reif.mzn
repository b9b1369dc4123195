% Nothing to declare: fzn_cumulative_opt.mzn is unfolded in every context, to a predicate that is reified.
