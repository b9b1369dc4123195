import type { Differences } from '../../../engine/differences.ts';
import type { Domains, Var } from '../../../engine/domains.ts';
import type { Engine } from '../../../engine/engine.ts';
import { IntegerOverflow } from '../../../engine/limits.ts';
import { ON_MAX, ON_MIN } from '../../../engine/propagator.ts';
import type { Reason } from '../../../engine/reason.ts';

export type Comparison = '<=' | '=';

/** The sum of `coefficients[i] * variables[i]`, compared with `bound`. No variable occurs twice. */
export interface LinearForm {
  readonly coefficients: readonly number[];
  readonly variables: readonly Var[];
  readonly comparison: Comparison;
  readonly bound: number;
}

/** Doubles add and divide integers of up to this size exactly, with room to spare. */
export const EXACT = 2 ** 51;

/** Merges repeated variables, moves constants into the bound, and divides by the common factor. */
export function normalize(engine: Engine, form: LinearForm): LinearForm {
  const terms = new Map<Var, number>();
  let { bound } = form;
  form.variables.forEach((x, i) => {
    const product = form.coefficients[i] * engine.min(x);
    if (engine.isConstant(x) && Math.abs(product) + Math.abs(bound) < EXACT) {
      bound -= product;
      return;
    }
    const coefficient = (terms.get(x) ?? 0) + form.coefficients[i];
    if (!Number.isSafeInteger(coefficient)) throw new IntegerOverflow(engine.currentConstraint);
    if (coefficient === 0) terms.delete(x);
    else terms.set(x, coefficient);
  });
  if (!Number.isSafeInteger(bound)) throw new IntegerOverflow(engine.currentConstraint);
  bound = asSmallInteger(bound);

  const { comparison } = form;
  const coefficients = [...terms.values()];
  const factor = coefficients.reduce(greatestCommonDivisor, 0);
  if (factor <= 1) return { coefficients, variables: [...terms.keys()], comparison, bound };
  const remainder = ((bound % factor) + factor) % factor;
  if (comparison === '=' && remainder !== 0) {
    return { coefficients: [], variables: [], comparison, bound: 1 };
  }
  return {
    coefficients: coefficients.map((coefficient) => coefficient / factor),
    variables: [...terms.keys()],
    comparison,
    bound: asSmallInteger((bound - (bound % factor)) / factor - (bound % factor < 0 ? 1 : 0)),
  };
}

/** The same number, which V8 then keeps as an integer: one boxed double slows every reader. */
export function asSmallInteger(value: number): number {
  return (value | 0) === value ? value | 0 : value;
}

/** Whether every variable is bounded and every partial sum is exact as a double. */
export function isNarrow(domains: Domains, form: LinearForm): boolean {
  return magnitudeOf(domains, form) + Math.abs(form.bound) < EXACT;
}

/** No partial sum is further from 0. */
export function magnitudeOf(domains: Domains, { coefficients, variables }: LinearForm): number {
  let total = 0;
  for (let i = 0; i < variables.length; i++) {
    const magnitude = Math.max(1, -domains.lower(variables[i]), domains.upper(variables[i]));
    total += Math.abs(coefficients[i]) * magnitude;
  }
  return total;
}

/** The event that raises a term's least value (`direction` 1) or lowers its greatest (-1). */
export function tighteningEvent(coefficient: number, direction: number): number {
  return coefficient * direction > 0 ? ON_MIN : ON_MAX;
}

/**
 * Reports what `direction * sum <= limit` says of each pair of its widest terms whose coefficients
 * are opposite, when the other terms are at their least.
 * @param condition Why the inequality holds.
 */
export function reportLinear(
  domains: Domains,
  { coefficients, variables }: LinearForm,
  direction: number,
  limit: number,
  condition: Reason,
  differences: Differences,
): void {
  const terms = variables.map((x, position) => {
    const coefficient = coefficients[position] * direction;
    const least = coefficient * (coefficient > 0 ? domains.lower(x) : domains.upper(x));
    return { x, position, coefficient, least };
  });
  const { length } = variables;
  const otherTerms: Reason = {
    explain(why, pair) {
      variables.forEach((x, i) => {
        if (i === pair % length || i === Math.floor(pair / length)) return;
        if (coefficients[i] * direction > 0) why.min(x);
        else why.max(x);
      });
      return condition.explain(why, 0);
    },
  };
  const widest = terms.sort((a, b) => domains.size(b.x) - domains.size(a.x)).slice(0, 4);
  for (const early of widest) {
    for (const late of widest) {
      if (early.coefficient < 0 || early.coefficient !== -late.coefficient) continue;
      const rest = terms.filter((term) => term !== early && term !== late);
      if (rest.reduce((sum, { least }) => sum + Math.abs(least), Math.abs(limit)) >= EXACT)
        continue;
      const excess = rest.reduce((sum, { least }) => sum + least, -limit);
      const pair = early.position * length + late.position;
      differences.add(early.x, Math.ceil(excess / early.coefficient), late.x, otherTerms, pair);
    }
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}
