import { type Frame, subjectOf, type Var } from '../../solver-worker/api.ts';

/** The constraint that acts in the frame's step. */
export function constraintOf({ current }: Frame): number | null {
  return current && subjectOf(current.event).constraint;
}

/** The variable that the frame's step is about. */
export function variableOf({ current }: Frame): Var | null {
  return current && subjectOf(current.event).variable;
}
