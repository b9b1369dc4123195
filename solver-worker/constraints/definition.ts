import type { DomainOf } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Propagator } from '../engine/propagator.ts';
import type { Reifiable } from '../reification/reifiable.ts';
import type { Call } from './call.ts';
import type { Picture } from './pictures.ts';

/** Under `minimal` a constraint is built as under `paper`, and its checks are not asked for. */
export type Strength = 'paper' | 'strong';

export interface Global extends Reifiable {
  /** The data to draw at some step. It reads `domainOf` alone: the engine is further ahead. */
  picture?(domainOf: DomainOf): Picture;
  /** Redundant propagators that shorten a search. The option of that name posts them. */
  taskRules?(): readonly Propagator[];
}

type Scalar = 'int' | 'bool' | 'set of int' | 'var int' | 'var bool';
/** A FlatZinc type. `var int[]` stands for `array[int] of var int`. */
export type ParameterType = Scalar | `${Scalar}[]`;

/** One FlatZinc predicate. Its `_reif` and `_imp` forms, with B last, follow from it. */
export interface GlobalDefinition {
  readonly predicate: string;
  /** The name that a model calls it by. */
  readonly name: string;
  /** The predicate's, in order and without B. Our library declares all three forms from them. */
  readonly parameters?: Readonly<Record<string, ParameterType>>;
  /** How many leading arguments the model wrote, if our library appends others. */
  readonly arity?: number;
  create(engine: Engine, call: Call, strength: Strength): Global;
}
