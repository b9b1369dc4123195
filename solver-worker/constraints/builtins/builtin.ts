import type { Engine } from '../../engine/engine.ts';
import type { Call } from '../call.ts';
import { Control } from './control.ts';
import { CONSTANT_TIME, Propagator } from '../../engine/propagator.ts';
import type { Explanation } from '../../engine/reason.ts';

/** Posts one FlatZinc constraint that is not a reifiable global. */
export type Builtin = (engine: Engine, call: Call) => void;

/** By FlatZinc name. */
export type Builtins = Readonly<Record<string, Builtin>>;

export type Relation = (engine: Engine, call: Call, control: Control) => void;

export function negation(relation: Relation): Relation {
  return (engine, call, control) => relation(engine, call, control.negated());
}

/** A relation as `name`, `name_reif` and `name_imp`. */
export function reifiable(name: string, relation: Relation): Builtins {
  return {
    [name]: (engine, call) => relation(engine, call, Control.always(engine)),
    [`${name}_reif`]: underLastArgument(relation, Control.full),
    [`${name}_imp`]: underLastArgument(relation, Control.half),
  };
}

/** A relation that FlatZinc has in reified form only, such as `bool_and(a, b, r)`. */
export function connective(name: string, relation: Relation): Builtins {
  return {
    [name]: underLastArgument(relation, Control.full),
    [`${name}_imp`]: underLastArgument(relation, Control.half),
  };
}

function underLastArgument(relation: Relation, control: typeof Control.full): Builtin {
  return (engine, call) => relation(engine, call, control(engine, call.boolean(call.arity - 1)));
}

/** A constraint that nothing satisfies. */
export class Contradiction extends Propagator {
  constructor(engine: Engine) {
    super(engine, [], CONSTANT_TIME);
  }

  attach(): void {
    // Its first run is its last.
  }

  propagate(): boolean {
    return this.engine.fail(this);
  }

  explain(): Explanation {
    return { kind: 'contradiction' };
  }
}
