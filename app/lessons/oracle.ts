import type { Frame, ModelView, Move, Step, StepEvent } from '../../solver-worker/api.ts';
import type { Anchor } from './lesson-format.ts';

/** The live engine, on the page's model and settings. Every task is judged through it. */
export interface Oracle {
  readonly model: ModelView;
  /** The moves that the page starts with. */
  readonly given: readonly Move[];
  /** The frame at the fixpoint or failure after these moves. */
  settle(moves: readonly Move[]): Promise<Frame>;
  /** The first steps of the page's own run, whatever moves the learner has made since. */
  steps(count: number): Promise<readonly Step[]>;
}

/** Lessons are short: what they speak of lies within this many steps. */
export const HORIZON = 300;

function causeOf(event: StepEvent): string | null {
  if (event.type === 'backtrack') return event.restart ? 'restart' : null;
  return 'cause' in event ? event.cause.by : null;
}

export async function findAnchor(anchor: Anchor, oracle: Oracle): Promise<number> {
  if (anchor === 'start') return 0;
  if (anchor === 'settled') return (await oracle.settle(oracle.given)).step;
  const steps = await oracle.steps(HORIZON);
  const found = steps
    .filter(({ event }) => event.type === anchor.event)
    .filter(({ event }) => anchor.by === undefined || causeOf(event) === anchor.by)
    .at(anchor.nth - 1);
  if (found === undefined) throw new Error(`This run has no such ${anchor.event} step.`);
  return found.step;
}

/** What further moves lead to. */
export interface Outcome {
  readonly frame: Frame;
  /** The checks that those moves alone made run. */
  readonly checks: number;
}

export async function outcomeOf(moves: readonly Move[], oracle: Oracle): Promise<Outcome> {
  const checksIn = ({ globals }: Frame): number =>
    globals.reduce((sum, { checksRun }) => sum + checksRun, 0);
  const before = await oracle.settle(oracle.given);
  const frame = await oracle.settle([...oracle.given, ...moves]);
  return { frame, checks: checksIn(frame) - checksIn(before) };
}
