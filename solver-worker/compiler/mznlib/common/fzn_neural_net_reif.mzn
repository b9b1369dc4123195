% The standard one aborts without a line. Any float variable is refused at its line, so make one.
predicate fzn_neural_net_reif(
  array[int] of var float: inputs, array[int] of int: input_id,
  array[int] of var float: outputs, array[int] of int: output_id,
  array[int] of float: bias, array[int] of float: edge_weight, array[int] of int: edge_parent,
  array[int] of int: first_edge, NEURON_TYPE: neuron_type, var bool: b
) = let { var float: refused; } in b <-> refused > 0.0;
