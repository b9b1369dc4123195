% Nothing to declare: the standard one aborts without a line, before the floats can be refused.
