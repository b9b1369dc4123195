% Nothing to declare: the posted definition serves in every context.
