import {
  type Frame,
  MAX_TRIAL_STEPS,
  type ModelView,
  type Move,
  type Occurrence,
  type Trial,
  type TrialGoal,
} from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import type { Anchor } from './lesson-format.ts';

/** The live engine, on the page's model and settings. Every task is judged through it. */
export interface Oracle {
  readonly model: ModelView;
  /** The moves that the page starts with. */
  readonly given: readonly Move[];
  /** Runs the given moves and these, whatever the learner has done. Null if the goal is too far. */
  trial(further: readonly Move[], goal: TrialGoal): Promise<Trial | null>;
}

/** The frame at the fixpoint or failure after some further moves. */
export async function settle(oracle: Oracle, further: readonly Move[] = []): Promise<Frame> {
  const trial = await oracle.trial(further, 'settled');
  if (trial === null) throw new Error('Propagation takes too long to ask about.');
  const unfit = trial.unfitMoves.find(({ problem }) => problem !== 'after-failure');
  if (unfit === undefined) return trial.frame;
  const { variable, value } = [...oracle.given, ...further][unfit.index];
  throw new Error(
    unfit.problem === 'outside-domain'
      ? `${value} is not a value of ${variable}.`
      : `The model has no variable called ${variable}.`,
  );
}

/** Searches up to the first of these steps, or to the end. */
export async function searchUntil(
  oracle: Oracle,
  stops: readonly Occurrence[],
  further: readonly Move[] = [],
): Promise<Trial> {
  const trial = await oracle.trial(further, stops);
  if (trial !== null) return trial;
  throw new Error(
    `This search is too long to ask about: the limit is ${count(MAX_TRIAL_STEPS, 'step')}, or a few seconds.`,
  );
}

/** The step that a page talks about. Null for a place that is too far off, or not in this run. */
export async function findAnchor(anchor: Anchor, oracle: Oracle): Promise<number | null> {
  if (anchor === 'start') return 0;
  if (anchor === 'settled') return (await settle(oracle)).step;
  const trial = await ('place' in anchor
    ? oracle.trial([], anchor)
    : searchUntil(oracle, [anchor]));
  return trial?.match === 'exact' ? trial.frame.step : null;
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
  const before = await settle(oracle);
  const frame = await settle(oracle, moves);
  return { frame, checks: checksIn(frame) - checksIn(before) };
}
