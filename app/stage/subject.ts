import type { Frame, StepEvent, Var } from '../../solver-worker/api.ts';

/** The constraint that acts in an event. */
export function constraintOf(event: StepEvent | undefined): number | null {
  if (event === undefined) return null;
  if ('cause' in event) return event.cause.by === 'constraint' ? event.cause.constraint : null;
  return 'constraint' in event ? event.constraint : null;
}

/** The variable that the frame's step is about. */
export function variableOf({ current }: Frame): Var | null {
  const event = current?.event;
  if (event?.type === 'fire') return event.literal.variable;
  if (event?.type === 'fail') return event.emptied;
  return event !== undefined && 'variable' in event ? event.variable : null;
}
