import {
  type Frame,
  type Range,
  rangesContain,
  type Shape,
  type Var,
} from '../../../solver-worker/api.ts';
import { variableNamed } from '../../common/aliases.ts';
import { constraintOf, variableOf } from '../../narration/subject.ts';
import type { Wording } from '../../narration/wording.ts';
import { useFrame, useRun } from '../../run/store.ts';
import type { Size } from '../../ui/measure.ts';

export interface ShapeProps<Kind extends Shape> {
  readonly shape: Kind;
  readonly say: Wording;
  readonly room: Size;
}

/** What every drawing of a whole problem takes from a frame. */
export interface Scene {
  readonly domains: Frame['domains'];
  readonly isAnswer: boolean;
  /** The answer, or the step that finds a solution. */
  readonly isSolution: boolean;
  /** The constraint that acts in this step, or all those of its folded call. */
  readonly running: readonly number[];
  /** Their variables. */
  readonly lit: ReadonlySet<Var>;
  /** The colour of what is running. */
  readonly tone: 'accent' | 'false';
  readonly subject: Var | null;
  /** Those that a move or a search decision in force has fixed. */
  readonly chosen: ReadonlySet<Var | null>;
  /** What the subject loses in this step. */
  readonly lost: readonly Range[];
  isLost(x: Var, value: number): boolean;
}

export function useScene({ model, folds }: Wording): Scene {
  const frame = useFrame((shown) => shown);
  const moves = useRun((run) => run.moves);
  const event = frame.current?.event;
  const constraint = constraintOf(frame);
  const running =
    constraint === null ? [] : (folds.callOf(constraint)?.constraints ?? [constraint]);
  const subject = variableOf(frame);
  const lost = event?.type === 'prune' ? event.removed : [];
  const isFixing = ({ relation }: { readonly relation: string }): boolean => relation === '=';
  const moved = moves.slice(0, frame.movesMade).filter(isFixing);
  const decided = frame.path.map((decision) => decision.event).filter(isFixing);
  return {
    domains: (frame.answer ?? frame).domains,
    isAnswer: frame.answer !== null,
    isSolution: frame.answer !== null || event?.type === 'solution',
    running,
    // An empty declared domain fails in the name of no constraint.
    lit: new Set(running.flatMap((part) => model.constraints[part]?.scope ?? [])),
    tone: event?.type === 'fail' ? 'false' : 'accent',
    subject,
    chosen: new Set([
      ...moved.map(({ variable }) => variableNamed(model, variable)),
      ...decided.map(({ variable }) => variable),
    ]),
    lost,
    isLost: (x, value) => x === subject && rangesContain(lost, value),
  };
}
