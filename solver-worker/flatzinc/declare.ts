import { ModelError } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { MAX_INT, MIN_INT, OVERFLOW_MESSAGE } from '../engine/limits.ts';
import { intersectRanges, type Range, rangesContain } from '../engine/ranges.ts';
import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  type FlatVariable,
  isList,
  isReference,
} from './model.ts';

const EVERYTHING: readonly Range[] = [[-Infinity, Infinity]];
const REPRESENTABLE: readonly Range[] = [[MIN_INT, MAX_INT]];

export interface Declarations {
  /** By flat variable. Those known to be equal share one engine variable. */
  readonly variables: Var[];
  /** False if the declared domains leave some variable without a value. */
  readonly consistent: boolean;
}

/** Creates the engine's variables, in the order of their first declarations. */
export function declareVariables(flat: FlatModel, engine: Engine): Declarations {
  const leaders = findLeaders(flat, engine.options.mergeEquals);
  const domains = flat.variables.map(declaredDomain);
  leaders.forEach((leader, i) => {
    if (leader !== i) domains[leader] = intersectRanges(domains[leader], domains[i]);
  });

  const variables: Var[] = [];
  let consistent = true;
  leaders.forEach((leader, i) => {
    if (leader !== i) {
      variables.push(variables[leader]);
    } else if (domains[i].length === 0) {
      consistent = false;
      variables.push(engine.addVariable([[0, 0]]));
    } else {
      variables.push(engine.addVariable(representable(domains[i], flat.variables[i])));
    }
  });
  return { variables, consistent };
}

function declaredDomain({ domain, definition }: FlatVariable): readonly Range[] {
  const declared = domain ?? EVERYTHING;
  if (definition === undefined || isReference(definition)) return declared;
  return intersectRanges(declared, [[Number(definition), Number(definition)]]);
}

/** A domain that runs past the engine's limit becomes unbounded on that side. */
function representable(domain: readonly Range[], { span }: FlatVariable): readonly Range[] {
  const min = domain[0][0];
  const max = domain[domain.length - 1][1];
  if (min >= MIN_INT && max <= MAX_INT) return domain;
  const lostBelow = min < MIN_INT && !rangesContain(domain, MIN_INT);
  const lostAbove = max > MAX_INT && !rangesContain(domain, MAX_INT);
  const kept = intersectRanges(domain, REPRESENTABLE);
  if (lostBelow || lostAbove) throw new ModelError(OVERFLOW_MESSAGE, span);
  return kept;
}

/** For each flat variable, the first of those that it is known to equal. */
function findLeaders(flat: FlatModel, mergesEquals: boolean): number[] {
  const parents = flat.variables.map((_, i) => i);
  const find = (i: number): number => {
    for (; parents[i] !== i; i = parents[i]) parents[i] = parents[parents[i]];
    return i;
  };
  const unite = (i: number, j: number): void => {
    const [a, b] = [find(i), find(j)];
    parents[Math.max(a, b)] = Math.min(a, b);
  };
  flat.variables.forEach(({ definition }, i) => {
    if (isReference(definition)) unite(i, definition.variable);
  });
  for (const constraint of flat.constraints) {
    const equated = mergesEquals ? sidesOfZeroDifference(constraint) : null;
    const [a, b] = equated ?? constraint.args;
    if (!isReference(a) || !isReference(b)) continue;
    if (equated !== null || isIdentity(constraint, flat.variables[b.variable], mergesEquals))
      unite(a.variable, b.variable);
  }
  return parents.map((_, i) => find(i));
}

/** The two variables of an equation that comes to `x - y = 0` once its numbers are added up. */
function sidesOfZeroDifference({ name, args }: FlatConstraint): readonly Expression[] | null {
  const [coefficients, terms, bound] = args;
  if (name !== 'int_lin_eq' || !isList(coefficients) || !isList(terms)) return null;
  const open = terms.filter(isReference);
  if (open.length !== 2 || coefficients.length !== terms.length) return null;
  if (!coefficients.every((coefficient) => coefficient === 1 || coefficient === -1)) return null;
  let [balance, constant] = [0, 0];
  terms.forEach((term, i) => {
    if (isReference(term)) balance += coefficients[i];
    else
      constant += coefficients[i] * (typeof term === 'number' && term === (term | 0) ? term : NaN);
  });
  return balance === 0 && constant === bound ? open : null;
}

/** Unless equals are merged, an equality that could prune stays, and its prunings are steps. */
function isIdentity(
  { name }: FlatConstraint,
  second: FlatVariable,
  mergesEquals: boolean,
): boolean {
  if (mergesEquals) return name === 'bool2int' || name === 'int_eq' || name === 'bool_eq';
  if (name !== 'bool2int') return false;
  const domain = declaredDomain(second);
  return rangesContain(domain, 0) && rangesContain(domain, 1);
}
