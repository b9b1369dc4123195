import { explainMinimally, type Refuter } from '../../../algorithms/deletion-filter.ts';
import type { DomainOf, Var } from '../../../engine/domains.ts';
import { MAX_INT } from '../../../engine/limits.ts';
import { intersectRanges, type Range } from '../../../engine/ranges.ts';
import { type Explanation, NO_VARIABLE, type Past, type Premises } from '../../../engine/reason.ts';
import { MOST_RECITED, nearestToRefute } from '../premises.ts';
import { EXACT, type LinearForm } from './form.ts';

/** Less slack than there is does no harm, and this much is exact. */
const MOST_SLACK = 2 ** 52;

/** The longest equation whose reasons are trimmed by search, and the values that one search tries. */
const MOST_TERMS_SEARCHED = 32;
const EFFORT = 200;

/** `size * sign * x`, with the bounds read as lower bounds of `sign * x`. */
interface Term {
  readonly x: Var;
  readonly sign: number;
  readonly size: number;
  /** The bound that holds without an atom. */
  readonly granted: number;
  bound: number;
}

/**
 * Why the sum would be too great (`direction` 1) or too small (-1).
 * @param pruned The term, if any, that is supposed to break the bound that is claimed for it.
 */
export function explainSum(
  why: Premises,
  form: LinearForm,
  direction: number,
  pruned: Var,
): Explanation {
  const argue = (premises: Premises): void => addBounds(premises, form, direction, pruned);
  if (maySkipValues(why, form)) explainMinimally(why, equationRefuter(form), argue);
  else argue(why);
  return why.given();
}

/** As `explainSum`, of the past. The slack drops the bounds that it can, and then weakens one. */
export function recallSum(past: Past, form: LinearForm, direction: number, pruned: Var): void {
  const { coefficients, variables } = form;
  let slack = -direction * form.bound - (direction < 0 && form.comparison === '<=' ? 0 : 1);
  for (let i = 0; i < variables.length; i++) {
    const x = variables[i];
    const coefficient = coefficients[i] * direction;
    if (x === pruned) slack += coefficient * (past.value + (coefficient > 0 ? 1 : -1));
    else slack += coefficient * (coefficient > 0 ? past.min(x) : past.max(x));
  }
  for (let i = 0; i < variables.length; i++) {
    const x = variables[i];
    if (x === pruned) continue;
    const coefficient = coefficients[i] * direction;
    const size = Math.abs(coefficient);
    const bound = coefficient > 0 ? past.min(x) : past.max(x);
    const gain = coefficient > 0 ? bound - past.rootMin(x) : past.rootMax(x) - bound;
    if (gain === 0) continue;
    // Nothing may rest on the engine's limit.
    const most =
      Math.abs(coefficient > 0 ? bound - gain : bound + gain) === MAX_INT ? gain - 1 : gain;
    const steps = slack < size ? 0 : Math.min(Math.floor(slack / size), most);
    slack -= steps * size;
    if (coefficient > 0) past.atLeast(x, bound - steps);
    else past.atMost(x, bound + steps);
  }
}

export function equationRefuter(form: LinearForm): Refuter {
  return {
    cost: 250 * form.variables.length,
    refutes: (domainOf) => isUnreachable(form, domainOf),
  };
}

/** The slack goes into dropping bounds, the cheapest first, and then into weakening the rest. */
function addBounds(why: Premises, form: LinearForm, direction: number, pruned: Var): void {
  const { domains } = why;
  // In a failure, the emptied variable's bound is one like the others.
  const supposed = why.empties ? NO_VARIABLE : pruned;
  const terms = form.variables.map((x, i): Term => {
    const sign = Math.sign(form.coefficients[i] * direction);
    const size = Math.abs(form.coefficients[i]);
    const declared = sign > 0 ? domains.declaredMin(x) : 0 - domains.declaredMax(x);
    const granted = x === supposed ? sign * nearestToRefute(why, why.removed) : declared;
    const bound = Math.max(granted, sign > 0 ? domains.min(x) : 0 - domains.max(x));
    return { x, sign, size, granted, bound };
  });

  // A sum that only falls to the bound of an inequality already breaks its negation.
  const margin = direction < 0 && form.comparison === '<=' ? 0 : 1;
  let slack = excessOver(terms, direction * form.bound, margin);
  if (slack > 0) slack = dropCheapest(terms, slack);

  // The claim may reach past the values that go, into a hole. It is kept if the slack pays for that.
  const own = terms.find(({ x }) => x === supposed);
  const overreach = own ? own.size * (own.granted - own.sign * nearestToRefute(why)) : 0;
  if (overreach <= slack) slack -= overreach;
  else why.rulesOut(why.removed);

  for (const { x, sign, size, granted, bound } of terms) {
    const steps = Math.max(0, Math.min(Math.floor(slack / size), bound - granted - 1));
    const needed = bound - steps;
    slack -= steps * size;
    if (x === pruned && x !== supposed) {
      why.rulesOut([sign > 0 ? [needed, Infinity] : [-Infinity, 0 - needed]]);
    } else if (bound > granted) {
      addBound(why, x, sign, needed);
    } else if (x !== pruned && terms.length <= MOST_RECITED && !isBoolean(why, x)) {
      addBound(why, x, sign, bound);
    }
  }
}

/** Returns the slack that is left. */
function dropCheapest(terms: readonly Term[], slack: number): number {
  const affordable = terms.filter((term) => term.bound > term.granted && costOf(term) <= slack);
  for (const term of affordable.sort((a, b) => costOf(a) - costOf(b))) {
    if (costOf(term) > slack) break;
    slack -= costOf(term);
    term.bound = term.granted;
  }
  return slack;
}

/** By how much the terms' bounds together pass `limit + margin`. */
function excessOver(terms: readonly Term[], limit: number, margin: number): number {
  let sum = -limit - margin;
  let magnitude = Math.abs(sum);
  for (const { size, bound } of terms) {
    sum += size * bound;
    magnitude += Math.abs(size * bound);
  }
  if (magnitude < MOST_SLACK) return sum;
  const exact = terms.reduce(
    (total, { size, bound }) => total + BigInt(size) * BigInt(bound),
    -BigInt(limit) - BigInt(margin),
  );
  return Math.min(Number(exact), MOST_SLACK);
}

/** The value of every term but `skipped`. */
export function explainFixed(why: Premises, { variables }: LinearForm, skipped: Var): Explanation {
  const { domains } = why;
  for (const x of variables) {
    const isDeclared = domains.declaredMin(x) === domains.declaredMax(x);
    if (x !== skipped && !(isDeclared && variables.length > MOST_RECITED)) why.bounds(x);
  }
  return why.given();
}

/** Whether it is a short equation whose sum may miss values between its least and its greatest. */
function maySkipValues(
  { domains }: Premises,
  { coefficients, variables, comparison }: LinearForm,
): boolean {
  if (comparison !== '=' || variables.length > MOST_TERMS_SEARCHED) return false;
  return variables.some((x, i) => Math.abs(coefficients[i]) > 1 || domains.declared(x).length > 1);
}

/** Whether a short search shows that the sum cannot equal its bound. */
function isUnreachable(
  { coefficients, variables, bound }: LinearForm,
  domainOf: DomainOf,
): boolean {
  const terms = variables.map((x, i) => ({ coefficient: coefficients[i], values: domainOf(x) }));
  terms.sort((a, b) => Math.abs(a.coefficient) - Math.abs(b.coefficient));
  // Entry k is for the sum of the first k terms.
  const [least, greatest] = [[0], [0]];
  let magnitude = Math.abs(bound);
  terms.forEach(({ coefficient, values }, k) => {
    const ends = [coefficient * values[0][0], coefficient * values[values.length - 1][1]];
    least.push(least[k] + Math.min(...ends));
    greatest.push(greatest[k] + Math.max(...ends));
    magnitude += Math.max(...ends.map(Math.abs));
  });
  let effort = EFFORT;
  const mayReach = (k: number, target: number): boolean => {
    if (k < 0) return target === 0;
    const { coefficient, values } = terms[k];
    const ends = [(target - least[k]) / coefficient, (target - greatest[k]) / coefficient];
    const fitting: Range = [Math.ceil(Math.min(...ends)), Math.floor(Math.max(...ends))];
    for (const [from, to] of fitting[0] > fitting[1] ? [] : intersectRanges(values, [fitting])) {
      for (let value = from; value <= to; value++) {
        if (--effort < 0 || mayReach(k - 1, target - coefficient * value)) return true;
      }
    }
    return false;
  };
  return magnitude < EXACT && !mayReach(terms.length - 1, bound);
}

/** The slack that it takes to do without a term's bound. Nothing may rest on the engine's limit. */
function costOf({ size, granted, bound }: Term): number {
  return granted === -MAX_INT ? Infinity : size * (bound - granted);
}

function addBound(why: Premises, x: Var, sign: number, bound: number): void {
  if (sign > 0) why.atLeast(x, bound);
  else why.atMost(x, 0 - bound);
}

/** That a Boolean is at least false tells nobody anything. */
function isBoolean({ domains }: Premises, x: Var): boolean {
  return domains.declaredMin(x) === 0 && domains.declaredMax(x) === 1;
}
