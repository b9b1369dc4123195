% Nothing to declare: fzn_subcircuit.mzn is unfolded in every context, to a predicate that is reified.
