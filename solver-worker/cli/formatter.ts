import type { Program } from '../compiler/compiler.ts';
import type { FlatModel } from '../flatzinc/model.ts';
import type { Invocation } from './invocation.ts';
import type { Formatter } from './solution-printer.ts';

export function formatterFor(
  { compiler }: Invocation,
  program: Program,
  model: FlatModel,
): { format: Formatter; mayRepeat: boolean } {
  return { format: (solutions) => compiler.format(program, solutions), mayRepeat: model !== null };
}
