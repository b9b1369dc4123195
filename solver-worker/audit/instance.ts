import type { Range } from '../engine/ranges.ts';
import { type IntegerSet, isList, isSet, type VariableReference } from '../flatzinc/model.ts';

/** One sorted list of values a variable. */
export type Box = readonly (readonly number[])[];

export type Term = number | VariableReference;
export type Argument = Term | IntegerSet | readonly Term[];

/** One small call of a constraint. A variable is an index into `domains`. */
export interface Instance {
  readonly domains: Box;
  readonly args: readonly Argument[];
}

/** An argument with each term replaced by a `T`. A set stays a list of ranges. */
export type Resolved<T> = T | T[] | readonly Range[];

function resolveArguments<T>(instance: Instance, resolve: (term: Term) => T): Resolved<T>[] {
  return instance.args.map((argument) => {
    if (isList(argument)) return argument.map(resolve);
    return isSet(argument) ? argument.ranges : resolve(argument);
  });
}

/** The arguments under one assignment. */
export function groundArguments(instance: Instance, tuple: readonly number[]): Resolved<number>[] {
  return resolveArguments(instance, (term) =>
    typeof term === 'number' ? term : tuple[term.variable],
  );
}

/** The arguments with each term as its list of values. */
export function argumentDomains(instance: Instance, box: Box): Resolved<readonly number[]>[] {
  return resolveArguments(instance, (term) =>
    typeof term === 'number' ? [term] : box[term.variable],
  );
}

export function variablesOf(argument: Argument): number[] {
  if (isSet(argument)) return [];
  const terms = isList(argument) ? argument : [argument];
  return terms.flatMap((term) => (typeof term === 'number' ? [] : [term.variable]));
}

/** Whether a variable that was not fixed from the start occurs twice. */
export function hasRepeats({ args, domains }: Instance): boolean {
  const unfixed = args.flatMap(variablesOf).filter((x) => domains[x].length > 1);
  return new Set(unfixed).size < unfixed.length;
}

export function isGround(box: Box): boolean {
  return box.every((values) => values.length === 1);
}

export function sameBox(a: Box, b: Box): boolean {
  return a.every((values, x) => values.length === b[x].length && isSubset(values, b[x]));
}

function isSubset(values: readonly number[], of: readonly number[]): boolean {
  return values.every((value) => of.includes(value));
}
