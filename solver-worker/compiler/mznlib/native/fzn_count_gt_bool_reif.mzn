% Nothing to declare: the posted definition is unfolded in every context.
