import type { Builtins } from '../builtins/builtin.ts';
import { AllDifferent } from '../all-different/propagator.ts';
import { InverseChannel, inverseRefuter } from './inverse.ts';

export const inverseBuiltins: Builtins = {
  reify_inverse(engine, call) {
    const f = { variables: call.variables(0), first: call.int(1) };
    const g = { variables: call.variables(2), first: call.int(3) };
    engine.post(new InverseChannel(engine, f, g));
    engine.post(new InverseChannel(engine, g, f));
    if (call.hasAnnotation('domain'))
      engine.post(new AllDifferent(engine, f.variables, inverseRefuter(f, g)));
  },
};
