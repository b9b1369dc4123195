import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Propagator } from '../engine/propagator.ts';
import type { Range } from '../engine/ranges.ts';
import type { Call } from '../flatzinc/call.ts';
import type { Reifiable } from '../reification/reifiable.ts';
import type { Picture } from './pictures.ts';

export type DomainOf = (x: Var) => readonly Range[];

/** Under `minimal` a constraint is built as under `paper`, and its checks are not asked for. */
export type Strength = 'paper' | 'strong';

export interface Global extends Reifiable {
  /** The data to draw at some step. It reads `domainOf` alone: the engine is further ahead. */
  picture?(domainOf: DomainOf): Picture;
  /** Redundant propagators that shorten a search. They are for solving, and never for stepping. */
  shortcuts?(): readonly Propagator[];
}

/** One FlatZinc predicate. Its `_reif` and `_imp` forms, with B last, follow from it. */
export interface GlobalDefinition {
  readonly predicate: string;
  /** The name that a model calls it by. */
  readonly name: string;
  /** How many leading arguments the model wrote, if our library appends others. */
  readonly arity?: number;
  create(engine: Engine, call: Call, strength: Strength): Global;
}
