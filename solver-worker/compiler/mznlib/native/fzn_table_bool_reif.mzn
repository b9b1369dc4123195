% Nothing to declare: fzn_table_bool.mzn is unfolded in every context, to a predicate that is reified.
