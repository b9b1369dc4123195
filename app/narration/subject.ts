import {
  type Evidence,
  type Frame,
  type StepEvent,
  subjectOf,
  type Var,
} from '../../solver-worker/api.ts';

/** The constraint that acts in the frame's step. */
export function constraintOf({ current }: Frame): number | null {
  return current && subjectOf(current.event).constraint;
}

/** The variable that the frame's step is about. */
export function variableOf({ current }: Frame): Var | null {
  return current && subjectOf(current.event).variable;
}

/** The reason that a constraint gave for a pruning or a failure. */
export function reasonOf(event: StepEvent | undefined): Evidence | null {
  return event && 'cause' in event && 'reason' in event.cause ? event.cause.reason : null;
}
