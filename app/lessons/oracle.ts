import type { Frame, ModelView, Move, Step } from '../../solver-worker/api.ts';
import type { Anchor } from './lesson-format.ts';

/** The live engine, on the page's model and settings. Every task is judged through it. */
export interface Oracle {
  readonly model: ModelView;
  /** The moves that the page starts with. */
  readonly given: readonly Move[];
  /** The frame at the fixpoint or failure after these moves. */
  settle(moves: readonly Move[]): Promise<Frame>;
  /** The steps of the page's own run. */
  steps(from: number, to: number): Promise<readonly Step[]>;
}

/** Lessons are short: an anchor lies within this many steps. */
const ANCHOR_HORIZON = 300;

export async function findAnchor(anchor: Anchor, oracle: Oracle): Promise<number> {
  if (anchor === 'start') return 0;
  if (anchor === 'settled') return (await oracle.settle(oracle.given)).step;
  const steps = await oracle.steps(1, ANCHOR_HORIZON);
  const found = steps
    .filter(({ event }) => event.type === anchor.event)
    .filter(
      ({ event }) => anchor.by === undefined || ('cause' in event && event.cause.by === anchor.by),
    )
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
