import type { Builtins } from '../builtins/builtin.ts';
import { AllDifferent } from '../all-different/propagator.ts';
import { tourRefuter } from '../circuit/graph.ts';
import { Subcircuit } from './subcircuit.ts';

export const subcircuitBuiltins: Builtins = {
  reify_subcircuit(engine, call) {
    const [successors, first] = [call.variables(0), call.int(1)];
    engine.post(new Subcircuit(engine, successors, first));
    engine.post(new AllDifferent(engine, successors, tourRefuter({ successors, first }, true)));
  },
};
