% Nothing to declare: fzn_bin_packing_capa.mzn is unfolded in every context, to a predicate that is reified.
