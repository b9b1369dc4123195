% Nothing to declare: fzn_table_int.mzn is unfolded in every context, to a predicate that is reified.
include "fzn_table_int_opt_reif.mzn";
