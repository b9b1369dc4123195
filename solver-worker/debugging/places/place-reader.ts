import type { Search } from '../../engine/search/search.ts';
import type { ModelView } from '../../session/model-view.ts';
import type { Session } from '../../session/session.ts';
import type { DecisionEvent, MoveEvent, StepEvent } from '../../trace/events.ts';
import { NONE, type StepType } from '../../trace/step-table.ts';
import type { Trace } from '../../trace/trace.ts';
import {
  digestWith,
  type Happening,
  type Leg,
  type Loss,
  MAX_LEGS,
  type RunPlace,
} from './place.ts';

const MAX_RANGES = 8;
/** In steps. A pruning further back is no better a fallback than the node itself. */
const LOOK_BACK = 1000;

/** What a constraint does on the way to a node's fixpoint. */
export const WORKINGS: readonly string[] = [
  'prune',
  'fire',
  'check',
  'verdict',
  'post',
  'watch',
  'rewatch',
];

/** The path to one decision. It shares all but its last leg with the paths above it. */
interface Path {
  readonly step: number;
  readonly legs: { readonly leg: Leg; readonly count: number; readonly above: Path['legs'] } | null;
  readonly below?: RunPlace['below'];
}

export type NodeOfPlace = Pick<RunPlace, 'moves' | 'path' | 'below' | 'restarts' | 'node'>;

const readers = new WeakMap<Trace, PlaceReader>();

export function readerOf({ trace, model, execution }: Session): PlaceReader {
  let reader = readers.get(trace);
  if (reader === undefined) {
    reader = new PlaceReader(trace, model, () => execution.search);
    readers.set(trace, reader);
  }
  return reader;
}

/**
 * Describes the steps in a trace's window as places. It remembers the last, so that the next step
 * costs little however deep the path is. A stretch is the steps from one decision or move to the next.
 */
export class PlaceReader {
  /** The stretch last asked about: its first step, its node, and how far it has been read. */
  private start: number;
  private node: number;
  private read: number;
  /** Its first backtrack. Only after one can a variable lose the same values again. */
  private backtrack = Infinity;
  /** By depth. */
  private readonly paths: Path[] = [{ step: 0, legs: null }];

  constructor(
    private readonly trace: Trace,
    private readonly model: ModelView,
    private readonly search: () => Search | null,
  ) {
    this.start = this.read = trace.first;
    this.node = trace.nodes + 1 - this.decisionsIn(trace.first, trace.length);
  }

  /** Null at step 0, which is the same in every engine. */
  placeAt(step: number): RunPlace | null {
    if (step === 0) return null;
    const node = this.nodeAt(step);
    const event = this.happeningAt(step);
    // A search has one end, by whatever path it comes there.
    if (event.type === 'done') return { moves: node.moves, path: [], node: node.node, event };
    const repeat = this.repeatsBefore(step, event);
    const after = WORKINGS.includes(event.type) ? this.lossBefore(step) : null;
    return { ...node, event, ...(repeat > 0 && { repeat }), ...(after && { after }) };
  }

  nodeAt(step: number): NodeOfPlace {
    const { trace } = this;
    this.moveTo(step);
    const { start, node } = this;
    const isInSearch = trace.steps.type(start) === 'decision';
    const move = isInSearch ? trace.lastMove : start;
    const { legs, below } = this.pathTo(isInSearch ? start : 0);
    const path: Leg[] = [];
    for (let at = legs; at !== null; at = at.above) path.push(at.leg);
    const restarts = this.search()?.restartedAfter.filter((last) => last < node).length ?? 0;
    return {
      moves: move === 0 ? 0 : (trace.event(move) as MoveEvent).index + 1,
      path: path.reverse(),
      ...(below && { below }),
      ...(restarts > 0 && { restarts }),
      node,
    };
  }

  /** The first step of the stretch that holds this one. */
  startOf(step: number): number {
    this.moveTo(step);
    return this.start;
  }

  happeningAt(step: number): Happening {
    const { trace, model } = this;
    const { steps } = trace;
    const [type, x, constraint] = [steps.type(step), steps.variable(step), steps.constraint(step)];
    const variable = x === NONE ? undefined : model.variables[x].name;
    const span = model.constraints[constraint]?.span;
    const by = span ? `${span.file}:${span.line}:${span.column}` : undefined;
    if (type === 'check' || type === 'verdict' || type === 'watch')
      return { type, by, of: this.subjectOf(constraint), detail: steps.role(step) };
    const event = trace.event(step);
    if (event.type !== 'prune' && event.type !== 'fail')
      return { type, variable, by, of: this.subjectOf(constraint), detail: detailOf(event) };
    // Nothing here tells a global from its decomposition.
    const values = event.type === 'prune' ? event.removed.slice(0, MAX_RANGES) : undefined;
    return { type, variable, values, by: by ?? event.cause.by };
  }

  private subjectOf(constraint: number): string | undefined {
    const { constraints, globals, variables } = this.model;
    const index = constraints[constraint]?.global ?? null;
    if (index === null) return undefined;
    const { b, scope } = globals[index];
    const x = [b, ...scope].find((y) => variables[y].origin !== 'constant');
    return x === undefined ? undefined : variables[x].name;
  }

  private repeatsBefore(step: number, event: Happening): number {
    const { steps } = this.trace;
    if (event.type === 'prune' && step < this.backtrack) return 0;
    const x = steps.variable(step);
    let repeats = 0;
    for (let at = this.start; at < step; at++) {
      const isAlike = steps.type(at) === event.type && steps.variable(at) === x;
      if (isAlike && isSameHappening(this.happeningAt(at), event)) repeats++;
    }
    return repeats;
  }

  private lossBefore(step: number): Loss | null {
    const { steps } = this.trace;
    for (let at = step - 1; at > Math.max(this.start, step - LOOK_BACK); at--) {
      if (steps.type(at) !== 'prune' || steps.isFromOutside(at)) continue;
      const values = this.trace.removedBy(at).slice(0, MAX_RANGES);
      return { variable: this.model.variables[steps.variable(at)].name, values };
    }
    return null;
  }

  private moveTo(step: number): void {
    const { steps } = this.trace;
    if (step < this.start) {
      this.node -= this.decisionsIn(step, this.start);
      this.start = step;
      while (!opensStretch(steps.type(this.start))) this.start--;
      this.read = this.start;
      this.backtrack = Infinity;
    }
    while (this.read < step) {
      const type = steps.type(++this.read);
      if (type === 'backtrack') this.backtrack = Math.min(this.backtrack, this.read);
      if (!opensStretch(type)) continue;
      if (type === 'decision') this.node++;
      this.start = this.read;
      this.backtrack = Infinity;
    }
  }

  /** After the first step, up to the second. */
  private decisionsIn(from: number, to: number): number {
    let count = 0;
    for (let at = from + 1; at <= to; at++) if (this.trace.steps.type(at) === 'decision') count++;
    return count;
  }

  private pathTo(decision: number): Path {
    const { trace, paths } = this;
    const { steps } = trace;
    const missing: number[] = [];
    for (let at = decision; paths[steps.depth(at)]?.step !== at; at = steps.previous(at))
      missing.push(at);
    for (const step of missing.reverse()) {
      const { variable, relation, value, depth } = trace.event(step) as DecisionEvent;
      const name = this.model.variables[variable].name;
      paths[depth] = extended(paths[depth - 1], step, [name, relation, value]);
    }
    return paths[steps.depth(decision)];
  }
}

export function opensStretch(type: StepType): boolean {
  return type === 'decision' || type === 'move' || type === 'start';
}

export function isSameHappening(a: Happening, b: Happening): boolean {
  return (
    a.type === b.type &&
    a.variable === b.variable &&
    a.by === b.by &&
    a.of === b.of &&
    a.detail === b.detail &&
    a.values?.join() === b.values?.join()
  );
}

function detailOf(event: StepEvent): string | undefined {
  switch (event.type) {
    case 'fire':
      return `${event.role} ${event.literal.kind} ${event.literal.value}`;
    case 'post':
      return event.posted;
    case 'decision':
      return `${event.relation} ${event.value}`;
    case 'backtrack':
      return event.restart && 'restart';
    case 'solution':
      return event.objective?.toString();
    case 'done':
      return event.outcome;
    default:
      return undefined;
  }
}

function extended({ legs, below }: Path, step: number, decision: Leg): Path {
  if (below === undefined) {
    const longer = legs && joined(legs.leg, decision);
    if (legs && longer) return { step, legs: { ...legs, leg: longer } };
    const count = (legs?.count ?? 0) + 1;
    if (count <= MAX_LEGS) return { step, legs: { leg: decision, count, above: legs } };
  }
  const { decisions, digest } = below ?? { decisions: 0, digest: 0 };
  return { step, legs, below: { decisions: decisions + 1, digest: digestWith(digest, decision) } };
}

/** One leg for both, if the decision refuses the next value in line. */
function joined([variable, relation, value, through = value]: Leg, next: Leg): Leg | null {
  const isRefusal = relation === '!=' && next[1] === '!=' && next[0] === variable;
  return isRefusal && Math.abs(next[2] - through) === 1 ? [variable, '!=', value, next[2]] : null;
}
