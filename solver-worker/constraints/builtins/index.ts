import { arithmeticBuiltins } from './arithmetic/index.ts';
import { booleanBuiltins } from './boolean/index.ts';
import type { Builtin } from './builtin.ts';
import { elementBuiltins } from './element/index.ts';
import { globalBuiltins } from './globals/index.ts';
import { linearBuiltins } from './linear/index.ts';

/** Every FlatZinc constraint that is not a reifiable global, by name. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    ...arithmeticBuiltins,
    ...booleanBuiltins,
    ...elementBuiltins,
    ...globalBuiltins,
    ...linearBuiltins,
  }),
);
