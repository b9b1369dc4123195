import type { Move } from '../run.ts';
import type { Restriction } from '../trace/events.ts';
import { pathTo } from '../trace/frame-reader.ts';
import type { Session } from './session.ts';

/** A longer path is shortened: one wide variable alone can put a million decisions on it. */
const MAX_VERBATIM = 40;

/** The search decisions in force at a step, as moves that lead to the same node. */
export function adoptDecisions(session: Session, step: number): Move[] {
  const path = pathTo(session.trace, session.stateAt(step).lastDecision, Infinity);
  const decisions = path.map(({ event }) => event);
  const restrictions = path.length > MAX_VERBATIM ? shorten(decisions, session, step) : decisions;
  return restrictions.map(({ variable, relation, value }) => ({
    variable: session.model.variables[variable].name,
    relation,
    value,
    adopted: true,
  }));
}

/** A variable's present bounds imply every decision on it, apart from the holes between them. */
function shorten(decisions: readonly Restriction[], session: Session, step: number): Restriction[] {
  const domainOf = session.domainsAt(step);
  const bounds = new Map<number, readonly [number, number]>();
  const kept: Restriction[] = [];
  for (const { variable } of decisions) {
    if (bounds.has(variable)) continue;
    const domain = domainOf(variable);
    const [min, max] = [domain[0][0], domain[domain.length - 1][1]];
    bounds.set(variable, [min, max]);
    if (min === max) kept.push({ variable, relation: '=', value: min });
    else
      kept.push({ variable, relation: '>=', value: min }, { variable, relation: '<=', value: max });
  }
  const holes = decisions.filter(({ variable, relation, value }, i) => {
    const [min, max] = bounds.get(variable) as readonly [number, number];
    // The last decision may be the current step, whose pruning is still to come.
    return i === decisions.length - 1 || (relation === '!=' && min < value && value < max);
  });
  return [...kept, ...holes];
}
