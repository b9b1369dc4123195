import { rangesContain } from '../../../engine/ranges.ts';
import { AllDifferent } from '../../all-different/propagator.ts';
import { tourRefuter } from '../../circuit/graph.ts';
import type { Builtin, Builtins } from '../builtin.ts';
import { Count } from './count.ts';
import { InverseChannel, inverseRefuter } from './inverse.ts';
import { LexLess } from './lex-less.ts';
import { Regular } from './regular.ts';
import { Subcircuit } from './subcircuit.ts';
import { Table } from './table.ts';

/** The longer array's surplus only settles a tie. */
function lexLess(strict: boolean): Builtin {
  return (engine, call) => {
    const [x, y] = [call.variables(0), call.variables(1)];
    const allowsTie = x.length === y.length ? !strict : x.length < y.length;
    engine.post(new LexLess(engine, x.slice(0, y.length), y.slice(0, x.length), allowsTie));
  };
}

/**
 * Globals that have a propagator only when posted outright. Reified, they are left to MiniZinc.
 * The prefix `reify_` is this solver's name, as `gecode_` is Gecode's, and no reification.
 */
export const globalBuiltins: Builtins = {
  fzn_lex_less_int: lexLess(true),
  fzn_lex_lesseq_int: lexLess(false),

  reify_table(engine, call) {
    const [variables, cells] = [call.variables(0), call.ints(1)];
    if (cells.length % variables.length !== 0) throw call.mismatch(1, 'made of whole rows');
    engine.post(new Table(engine, variables, cells));
  },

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

  reify_inverse(engine, call) {
    const f = { variables: call.variables(0), first: call.int(1) };
    const g = { variables: call.variables(2), first: call.int(3) };
    engine.post(new InverseChannel(engine, f, g));
    engine.post(new InverseChannel(engine, g, f));
    if (call.hasAnnotation('domain'))
      engine.post(new AllDifferent(engine, f.variables, inverseRefuter(f, g)));
  },

  reify_subcircuit(engine, call) {
    const [successors, first] = [call.variables(0), call.int(1)];
    engine.post(new Subcircuit(engine, successors, first));
    engine.post(new AllDifferent(engine, successors, tourRefuter({ successors, first }, true)));
  },

  reify_count(engine, call) {
    engine.post(new Count(engine, call.variables(0), call.int(1), call.variable(2)));
  },
};
