import type { Builtin, Builtins } from '../builtins/builtin.ts';
import type { GlobalDefinition } from '../definition.ts';
import { LexLess } from './lex-less.ts';

/** The longer array's surplus only settles a tie. */
function lexLess(strict: boolean): Builtin {
  return (engine, call) => {
    const [x, y] = [call.variables(0), call.variables(1)];
    const allowsTie = x.length === y.length ? !strict : x.length < y.length;
    engine.post(new LexLess(engine, x.slice(0, y.length), y.slice(0, x.length), allowsTie));
  };
}

export const lexBuiltins: Builtins = {
  fzn_lex_less_int: lexLess(true),
  fzn_lex_lesseq_int: lexLess(false),
};

export const lexDefinitions: readonly GlobalDefinition[] = [];
