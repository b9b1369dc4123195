import type { Builtins } from '../builtins/builtin.ts';
import type { GlobalDefinition } from '../definition.ts';
import { rangesContain } from '../../engine/ranges.ts';
import { Regular } from './regular.ts';

export const regularBuiltins: Builtins = {
  reify_regular(engine, call) {
    const [variables, stateCount, symbolCount] = [call.variables(0), call.int(1), call.int(2)];
    const [transitions, start, accepting] = [call.ints(3), call.int(4), call.set(5)];
    if (variables.length === 0) throw call.mismatch(0, 'a non-empty array');
    if (symbolCount < 1 || transitions.length !== stateCount * symbolCount) {
      throw call.mismatch(3, 'a state for each state and symbol');
    }
    if (!transitions.every((state) => rangesContain([[0, stateCount]], state))) {
      throw call.mismatch(3, 'made of states');
    }
    const automaton = { stateCount, symbolCount, transitions, start, accepting };
    engine.post(new Regular(engine, variables, automaton));
  },
};

export const regularDefinitions: readonly GlobalDefinition[] = [];
