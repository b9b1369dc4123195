% Nothing to declare: fzn_bin_packing_load.mzn is unfolded in every context, to a predicate that is reified.
