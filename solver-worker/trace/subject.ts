import type { Role, StepEvent } from './events.ts';

/** Who acted in a step, and on which variable. */
export interface Subject {
  readonly constraint: number | null;
  readonly role: Role;
  readonly variable: number | null;
}

export function subjectOf(event: StepEvent): Subject {
  switch (event.type) {
    case 'prune':
    case 'fail': {
      const variable = event.type === 'prune' ? event.variable : event.emptied;
      const { cause } = event;
      if (cause.by === 'constraint')
        return { constraint: cause.constraint, role: cause.role, variable };
      return { constraint: null, role: cause.by === 'nogood' ? 'nogood' : 'plain', variable };
    }
    case 'fire':
      return { constraint: event.constraint, role: event.role, variable: event.literal.variable };
    case 'check':
    case 'verdict':
      return { constraint: event.constraint, role: event.check, variable: null };
    case 'post':
      return { constraint: event.constraint, role: 'switch', variable: null };
    case 'watch':
      return { constraint: event.constraint, role: event.role, variable: null };
    case 'rewatch':
      return { constraint: null, role: 'nogood', variable: event.from.variable };
    case 'move':
    case 'decision':
      return { constraint: null, role: 'plain', variable: event.variable };
    default:
      return { constraint: null, role: 'plain', variable: null };
  }
}

/** The number of the nogood that is learnt, or that acts. */
export function nogoodOf(event: StepEvent): number | null {
  if (event.type === 'learn' || event.type === 'rewatch') return event.number;
  return 'cause' in event && event.cause.by === 'nogood' ? event.cause.reason.number : null;
}
