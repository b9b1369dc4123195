import { ModelError } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Call } from '../flatzinc/call.ts';

/** The first `count` arguments, which must be arrays of variables of one length. */
export function parallelArrays(call: Call, name: string, count: number): Var[][] {
  const arrays = Array.from({ length: count }, (_, position) => call.variables(position));
  if (arrays.some((array) => array.length !== arrays[0].length)) {
    const lengths = arrays.map((array) => array.length).join(', ');
    throw new ModelError(`The first ${count} arrays of ${name} differ in length: ${lengths}.`);
  }
  return arrays;
}
