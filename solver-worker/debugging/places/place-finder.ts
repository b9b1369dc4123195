import { intersectRanges, type Range } from '../../engine/ranges.ts';
import { ROOT } from '../../engine/search/waypoints.ts';
import { variableNamed } from '../../session/execution.ts';
import type { Session } from '../../session/session.ts';
import type { Milestone } from '../../session/survey.ts';
import type { MoveEvent } from '../../trace/events.ts';
import { isSameHappening, type NodeOfPlace, readerOf, WORKINGS } from './place-reader.ts';
import type { RunPlace, PlaceMatch } from './place.ts';
import { holds, restrictionsOf, Scout } from './scout.ts';

/** So many nodes beyond the trace are traced, which is quicker than posting the model again. */
const NEAR = 100;
const STEPS_PER_CLOCK_LOOK = 256;
const EVERY_VALUE: readonly Range[] = [[-Infinity, Infinity]];

export interface Found {
  readonly step: number;
  readonly match: PlaceMatch;
}

/** What a look through the steps of one node came upon. */
interface Stretch {
  readonly start: number;
  /** The last step before any backtrack. */
  readonly end: number;
  /** The step of the place's event, if it is there. */
  readonly event: number | null;
}

/** Work that pauses whenever the deadline has passed. */
type Sliced<T> = Generator<void, T, void>;

/** Moves a session's window to a place, or to the nearest one before it, in slices. */
export class PlaceFinder {
  private deadline = 0;
  private scout: Scout | null = null;
  private readonly work: Sliced<Found>;

  constructor(
    private readonly session: Session,
    private readonly place: RunPlace,
  ) {
    this.work = this.find();
  }

  /** From 0 to 1, once the run has to be replayed: half to find the node, half to trace it. */
  get progress(): number | null {
    return this.scout && (this.scout.progress + (this.session.replayed ?? 0)) / 2;
  }

  /** Null if the deadline passes first. */
  advance(deadline: number): Found | null {
    this.deadline = deadline;
    const { done, value } = this.work.next();
    return done ? value : null;
  }

  private *find(): Sliced<Found> {
    const { session, place } = this;
    const isAtRoot = place.path.length === 0 && place.event.type !== 'done';
    const ahead = place.node - session.trace.nodes - 1;
    let stretch: Stretch | null = null;
    if (isAtRoot) {
      stretch = yield* this.lookThrough({ kind: 'node', number: 1, waypoint: ROOT });
    } else if (ahead <= NEAR) {
      const waypoint = ahead > 0 ? ROOT : undefined;
      stretch = yield* this.lookThrough({ kind: 'node', number: place.node, waypoint });
    }
    if (stretch === null || !(isAtRoot || this.isOwnNode(stretch))) {
      const scout = (this.scout = new Scout(session.execution.again(), place));
      while (!scout.advance(this.deadline)) yield;
      stretch = yield* this.lookThrough(scout.deepest);
    }
    const found = this.nearestIn(stretch);
    yield* this.reach({ kind: 'step', number: found.step });
    return found;
  }

  private *reach(goal: Milestone): Sliced<number> {
    for (; ; yield) {
      const step = this.session.reach(goal, this.deadline);
      if (step !== null) return step;
    }
  }

  /** It ends with the stretch in the window, since a window begins at a decision. */
  private *lookThrough(node: Milestone): Sliced<Stretch> {
    const { session, place } = this;
    const reached = yield* this.reach(node);
    let start = readerOf(session).startOf(reached);
    let moves = readerOf(session).nodeAt(start).moves;
    let end = start;
    let hasBacktracked = false;
    let repeats = place.repeat ?? 0;
    for (let step = start; ; step++) {
      const isLate = step % STEPS_PER_CLOCK_LOOK === 0 && performance.now() > this.deadline;
      if (isLate) yield;
      const isKnown = session.trace.isInWindow(step);
      if (!isKnown && (yield* this.reach({ kind: 'step', number: step })) < step) break;
      const { trace } = session;
      const type = trace.steps.type(step);
      if (type === 'decision' && step > start) break;
      if (type === 'move') {
        const { index } = trace.event(step) as MoveEvent;
        if (index >= place.moves) break;
        [start, moves] = [step, index + 1];
      }
      hasBacktracked ||= type === 'backtrack';
      if (!hasBacktracked) end = step;
      if (step === 0 || type !== place.event.type || moves !== place.moves) continue;
      const isSame = isSameHappening(readerOf(session).happeningAt(step), place.event);
      if (isSame && repeats-- === 0) return { start, end, event: step };
    }
    yield* this.reach({ kind: 'step', number: start });
    yield* this.reach({ kind: 'step', number: end });
    return { start, end, event: null };
  }

  private isOwnNode({ start, event }: Stretch): boolean {
    const { place } = this;
    if (place.event.type === 'done') return event !== null;
    return keyOf(readerOf(this.session).nodeAt(start)) === keyOf(place);
  }

  private nearestIn(stretch: Stretch): Found {
    const { place } = this;
    const { start, end, event } = stretch;
    const isOwn = this.isOwnNode(stretch);
    const isThere = isOwn || this.comesToTheSame(stretch);
    if (isThere && event !== null) return { step: event, match: isOwn ? 'exact' : 'other-path' };

    const { type, variable, values, of } = place.event;
    let sameLoss = 0;
    if (type === 'prune') sameLoss = this.lossOf(variable, values, end);
    else if (type === 'verdict' && this.isBoolean(of)) sameLoss = this.lossOf(of, EVERY_VALUE, end);
    if (sameLoss > (isThere ? 0 : start)) return { step: sameLoss, match: 'other-cause' };
    if (!isThere) return { step: end, match: 'no-node' };
    if (!WORKINGS.includes(type)) return { step: end, match: 'no-event' };
    const before = this.lossOf(place.after?.variable, place.after?.values, end);
    return { step: Math.max(start, before), match: 'no-event' };
  }

  /** Whether all that the path decided holds at a node with another path. */
  private comesToTheSame({ start, end }: Stretch): boolean {
    const { session, place } = this;
    if (readerOf(session).nodeAt(start).moves !== place.moves) return false;
    if (this.scout?.hasArrived) return true;
    if (place.below !== undefined || place.event.type === 'done') return false;
    const domainOf = session.domainsAt(end);
    return restrictionsOf(place, session.model).every((leg) => holds(leg, domainOf));
  }

  /** The latest pruning in force at a step that took any of those values, or 0. */
  private lossOf(name: string = '', values: readonly Range[] = [], at: number): number {
    const { trace, model } = this.session;
    const x = variableNamed(model, name);
    let step = x === null ? 0 : trace.stateAt(at).lastPruning(x);
    while (step !== 0 && intersectRanges(trace.removedBy(step), values).length === 0)
      step = trace.steps.previous(step);
    return step;
  }

  private isBoolean(name: string = ''): boolean {
    const { model } = this.session;
    return model.variables[variableNamed(model, name) ?? -1]?.kind === 'bool';
  }
}

function keyOf({ moves, path, below, restarts = 0 }: NodeOfPlace): string {
  return JSON.stringify([moves, path, below?.decisions, below?.digest, restarts]);
}
