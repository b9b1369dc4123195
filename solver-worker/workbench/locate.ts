import type { Program } from '../compiler/compiler.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { valuesOf } from '../engine/ranges.ts';
import type { Settings } from '../run.ts';
import { Session } from '../session/session.ts';
import type { Role, StepEvent } from '../trace/events.ts';
import { PART_OF_ROLE } from './audit-case.ts';
import type { AuditCase } from './protocol.ts';

const MOST_STEPS = 20_000;

/** Runs a case's model as the page will, and finds the step that the audit objected to. */
export function locateFault(
  found: AuditCase,
  program: Program,
  settings: Settings,
  definitions: readonly GlobalDefinition[],
): number | null {
  const session = new Session(program, settings, found.moves, definitions);
  if (found.needsDetour) return session.settledStep;
  const steps = session.steps(1, MOST_STEPS);
  if (found.error !== null) return session.summary.end === 'error' ? steps.length : null;

  const b = found.b === null ? [0, 1] : [Number(found.b)];
  const wanted = [...found.variables, { name: 'B', values: b }].flatMap(({ name, values }) => {
    // The compiler may have made a constant of a variable that was fixed from the start.
    const x = session.model.variables.findIndex((variable) => variable.name === name);
    return x < 0 ? [] : [{ x, values }];
  });
  const hasDomains = (step: number): boolean => {
    const domainOf = session.domainsAt(step);
    return wanted.every(({ x, values }) => String(valuesOf(domainOf(x))) === String(values));
  };
  const at = steps.findIndex(({ step, event }) => canShow(found, event) && hasDomains(step));
  if (at < 0) return null;
  if (found.fault !== 'slept' && found.fault !== 'missed-wake-up') return steps[at].step;
  const waking = steps.slice(0, at).findLast(({ event }) => event.type === 'prune');
  return (waking ?? steps[at]).step;
}

function canShow({ fault, part }: AuditCase, event: StepEvent): boolean {
  const isBy = (role: Role): boolean => PART_OF_ROLE[role] === part;
  switch (fault) {
    case 'lost-solution':
    case 'wrong-reason':
      if (event.type === 'verdict') return isBy(event.check);
      return 'cause' in event && event.cause.by === 'constraint' && isBy(event.cause.role);
    case 'wrong-verdict':
      return event.type === 'verdict' && isBy(event.check);
    case 'impossible-watch':
      return event.type === 'check' ? isBy(event.check) : event.type === 'watch';
    default:
      return event.type === 'fixpoint';
  }
}
