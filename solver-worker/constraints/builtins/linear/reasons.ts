import type { Var } from '../../../engine/domains.ts';
import { MAX_INT } from '../../../engine/limits.ts';
import { NO_VARIABLE, type Premises } from '../../../engine/reason.ts';
import { MOST_RECITED, nearestToRefute } from '../premises.ts';
import type { LinearForm } from './form.ts';

/** Less slack than there is does no harm, and this much is exact. */
const MOST_SLACK = 2n ** 52n;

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
 * Why the sum is above its bound (`direction` 1) or below it (-1), by at least `margin`. What it
 * has to spare goes into dropping bounds, the cheapest first, and then into weakening the rest.
 * @param pruned A variable that is supposed to break the bound that is claimed for it.
 */
export function explainExcess(
  why: Premises,
  form: LinearForm,
  direction: number,
  margin: number,
  pruned: Var = NO_VARIABLE,
): void {
  const { domains } = why;
  let excess = BigInt(-direction * form.bound) - BigInt(margin);
  const terms = form.variables.map((x, i): Term => {
    const sign = Math.sign(form.coefficients[i] * direction);
    const size = Math.abs(form.coefficients[i]);
    const declared = sign > 0 ? domains.declaredMin(x) : 0 - domains.declaredMax(x);
    const granted = x === pruned ? sign * nearestToRefute(why) : declared;
    const bound = Math.max(granted, sign > 0 ? domains.min(x) : 0 - domains.max(x));
    excess += BigInt(size) * BigInt(bound);
    return { x, sign, size, granted, bound };
  });

  let slack = Number(excess < MOST_SLACK ? excess : MOST_SLACK);
  const affordable = terms.filter((term) => term.bound > term.granted && costOf(term) <= slack);
  for (const term of affordable.sort((a, b) => costOf(a) - costOf(b))) {
    if (costOf(term) > slack) break;
    slack -= costOf(term);
    term.bound = term.granted;
  }

  for (const { x, sign, size, granted, bound } of terms) {
    if (bound > granted) {
      const steps = Math.min(Math.floor(slack / size), bound - granted - 1);
      slack -= steps * size;
      addBound(why, x, sign, bound - steps);
    } else if (x !== pruned && terms.length <= MOST_RECITED && !isBoolean(why, x)) {
      addBound(why, x, sign, bound);
    }
  }
}

/** The value of every term but `skipped`. */
export function explainFixed(why: Premises, { variables }: LinearForm, skipped: Var): void {
  const { domains } = why;
  for (const x of variables) {
    const isDeclared = domains.declaredMin(x) === domains.declaredMax(x);
    if (x !== skipped && !(isDeclared && variables.length > MOST_RECITED)) why.bounds(x);
  }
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
