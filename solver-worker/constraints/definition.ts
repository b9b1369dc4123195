import type { DomainOf } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Range } from '../engine/ranges.ts';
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

/** A type that a model writes. `int[,]` has two dimensions. */
export type WrittenType = ParameterType | `${Scalar}[,]` | 'string';

/** Spells parameters as MiniZinc declares them. */
export function declare(parameters: Readonly<Record<string, WrittenType>>): string[] {
  return Object.entries(parameters).map(([name, type]) => {
    const [element, indices] = type.split('[');
    if (indices === undefined) return `${type}: ${name}`;
    return `array[${indices === ']' ? 'int' : 'int, int'}] of ${element}: ${name}`;
  });
}

/** What an entailment check and a disentailment check wait for. Each reads after "when". */
export type Checks = readonly [entailed: string, disentailed: string];

/** How a constraint is reified, in Markdown. Without `paper`, the checks are the same under both. */
export interface Scheme {
  /** It reads after "by posting". */
  readonly negation: string;
  readonly strong: Checks;
  readonly paper?: Checks;
}

/** What the editor says of a constraint. */
export interface Help {
  /** In Markdown, and in terms of the parameters. */
  readonly meaning: string;
  readonly scheme: Scheme;
  /** The parameters as a model writes them, if they are not the predicate's first `arity`. */
  readonly written?: Readonly<Record<string, WrittenType>>;
  /** Other globals of the library that arrive as this predicate. */
  readonly alsoServes?: readonly string[];
}

/**
 * How the audit draws one argument: from a range of values, which serves a scalar, a set, or an array
 * of the plan's length; as an array of another length; or as a constant, given the plan's length.
 */
export type Draw =
  | Range
  | { readonly values: Range; readonly length: Range | ((length: number) => number) }
  | ((length: number) => number | readonly number[]);

/** The small calls that the workbench's audit tries. It needs `parameters`, over integers. */
export interface AuditPlan {
  /** One for each parameter. */
  readonly draws: Readonly<Record<string, Draw>>;
  /** The length that the arrays share. By default from 1 to 4. */
  readonly length?: Range;
  /** The file that declares it, if that has another name. */
  readonly include?: string;
  /** From the text of the predicate's arguments to a model's. By default the first `arity`. */
  write?(args: readonly string[]): readonly string[];
}

/** One FlatZinc predicate. Its `_reif` and `_imp` forms, with B last, follow from it. */
export interface GlobalDefinition {
  readonly predicate: string;
  /** The name that a model calls it by. */
  readonly name: string;
  /** The predicate's, in order and without B. Our library declares all three forms from them. */
  readonly parameters?: Readonly<Record<string, ParameterType>>;
  /** How many leading arguments the model wrote, if our library appends others. */
  readonly arity?: number;
  readonly help?: Help;
  /** Of several definitions with one name, the first that has this is audited. */
  readonly audit?: AuditPlan;
  create(engine: Engine, call: Call, strength: Strength): Global;
}
