import type { DomainOf, Var } from '../engine/domains.ts';
import { type Range, rangesOf, rangesSize, valuesOf } from '../engine/ranges.ts';
import type { Session } from '../session/session.ts';
import { AssignmentFinder } from './assignment-finder.ts';
import type { GroundTruth, Unsupported } from './findings.ts';

/** Wider domains are not looked at value by value. */
const WIDEST_EXAMINED = 256;

export function finderFor(session: Session, constraint: number): AssignmentFinder {
  return new AssignmentFinder(session.execution, session.globalAt(constraint));
}

/** What a perfect pair of checks would say. Each side gets half of `time`, in milliseconds. */
export function groundTruth(
  finder: AssignmentFinder,
  domainOf: DomainOf,
  time: number,
): GroundTruth {
  const [satisfying, violating] = [true, false].map((sought) =>
    finder.find(domainOf, sought, performance.now() + time / 2),
  );
  let truth: GroundTruth['truth'] = 'open';
  if (satisfying === 'none') truth = 'disentailed';
  else if (violating === 'none') truth = 'entailed';
  else if (satisfying === 'unknown' || violating === 'unknown') truth = 'unknown';
  return {
    truth,
    satisfying: typeof satisfying === 'string' ? null : satisfying,
    violating: typeof violating === 'string' ? null : violating,
  };
}

/** The values that belong to no solution of the reified constraint, B's included. */
export function unsupportedValues(
  finder: AssignmentFinder,
  domainOf: DomainOf,
  { truth }: GroundTruth,
  deadline: number,
): Unsupported {
  const { b, mode } = finder.posted;
  const [[minB, maxB]] = domainOf(b);
  if (minB === maxB) {
    if (minB === 0 && mode === 'half') return { values: new Map(), complete: true };
    return unsupportedIn(finder, domainOf, minB === 1, deadline);
  }
  // While B is open, every value has a support on one side or the other.
  const values = new Map<Var, Range[]>();
  if (truth === 'disentailed') values.set(b, [[1, 1]]);
  if (truth === 'entailed' && mode === 'full') values.set(b, [[0, 0]]);
  return { values, complete: truth !== 'unknown' };
}

function unsupportedIn(
  finder: AssignmentFinder,
  domainOf: DomainOf,
  side: boolean,
  deadline: number,
): Unsupported {
  const values = new Map<Var, Range[]>();
  const supported = new Set<string>();
  const examined = finder.scope.filter((x) => rangesSize(domainOf(x)) <= WIDEST_EXAMINED);
  let complete = examined.length === finder.scope.length;
  for (const x of examined) {
    const lacking = valuesOf(domainOf(x)).filter((value) => {
      if (supported.has(`${x} ${value}`)) return false;
      const narrowed: DomainOf = (y) => (y === x ? [[value, value]] : domainOf(y));
      const found =
        performance.now() > deadline ? 'unknown' : finder.find(narrowed, side, deadline);
      if (found === 'unknown') complete = false;
      else if (found !== 'none') for (const [y, taken] of found) supported.add(`${y} ${taken}`);
      return found === 'none';
    });
    if (lacking.length > 0) values.set(x, rangesOf(lacking));
  }
  return { values, complete };
}
