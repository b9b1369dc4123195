import type { Builtins } from '../builtins/builtin.ts';
import type { GlobalDefinition } from '../definition.ts';
import { Count } from './count.ts';

export const countBuiltins: Builtins = {
  reify_count(engine, call) {
    engine.post(new Count(engine, call.variables(0), call.int(1), call.variable(2)));
  },
};

export const countDefinitions: readonly GlobalDefinition[] = [];
