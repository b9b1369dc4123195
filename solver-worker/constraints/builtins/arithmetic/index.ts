import type { Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import type { Builtin, Builtins } from '../builtin.ts';
import { Absolute } from './absolute.ts';
import { Divide } from './divide.ts';
import { Extremum } from './extremum.ts';
import { Modulo } from './modulo.ts';
import type { Operation } from './operation.ts';
import { Power } from './power.ts';
import { Times } from './times.ts';

function operation(create: (engine: Engine, x: Var, y: Var, z: Var) => Operation): Builtin {
  return (engine, call) => {
    engine.post(create(engine, call.variable(0), call.variable(1), call.variable(2)));
  };
}

function extremumOfTwo(sign: 1 | -1): Builtin {
  return (engine, call) => {
    const variables = new Set([call.variable(0), call.variable(1)]);
    engine.post(new Extremum(engine, [...variables], call.variable(2), sign));
  };
}

function extremumOfArray(sign: 1 | -1): Builtin {
  return (engine, call) => {
    const variables = new Set(call.variables(1));
    if (variables.size === 0) throw call.mismatch(1, 'a non-empty array');
    engine.post(new Extremum(engine, [...variables], call.variable(0), sign));
  };
}

const power = operation((engine, x, y, z) => new Power(engine, x, y, z));

export const arithmeticBuiltins: Builtins = {
  int_times: operation((engine, x, y, z) =>
    x === y ? new Power(engine, x, engine.constant(2), z) : new Times(engine, x, y, z),
  ),
  int_div: operation((engine, x, y, z) => new Divide(engine, x, y, z)),
  int_mod: operation((engine, x, y, z) => new Modulo(engine, x, y, z)),
  int_pow: power,
  int_pow_fixed: power,
  int_abs: (engine, call) => engine.post(new Absolute(engine, call.variable(0), call.variable(1))),
  int_max: extremumOfTwo(1),
  int_min: extremumOfTwo(-1),
  array_int_maximum: extremumOfArray(1),
  array_int_minimum: extremumOfArray(-1),
};
