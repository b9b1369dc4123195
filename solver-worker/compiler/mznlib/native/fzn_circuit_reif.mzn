% Nothing to declare: fzn_circuit.mzn is unfolded in every context, to a predicate that is reified.
