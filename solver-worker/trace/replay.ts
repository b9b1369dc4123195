import type { Var } from '../engine/domains.ts';
import type { Actor, QueueEvent, Role } from './events.ts';
import type { NumberLog } from './number-log.ts';
import { NONE, type StepTable, type StepType } from './step-table.ts';

/** The sizes of a posted model, which fix the layout of its state. */
export interface TraceShape {
  readonly variableCount: number;
  /** Per constraint, its index among the globals, or null. */
  readonly globalOf: readonly (number | null)[];
  readonly propagators: readonly Actor[];
}

export const QUEUE_EVENTS: readonly QueueEvent['type'][] = ['enqueue', 'run', 'drop', 'spare'];

export const COUNTERS = ['wakeUps', 'checks', 'checksSaved', 'prunings'] as const;
export type Counter = (typeof COUNTERS)[number];
export const [WAKE_UPS, CHECKS, CHECKS_SAVED, PRUNINGS] = [0, 1, 2, 3];

/** What a run has done in all, up to some step. */
export interface Totals {
  /** The `COUNTERS` of each constraint. */
  readonly counts: Float64Array;
  /** Decisions, so without the root. */
  nodes: number;
  failures: number;
  solutions: number;
  nogoods: number;
}

/** The cells that every model has. The first three hold a step, the rest a count. */
const [DECISION, FAILURE, MOVE, SOLUTIONS, ENQUEUED, QUEUE_EMPTIED] = [0, 1, 2, 3, 4, 5];
const FIRST_VARIABLE = 6;

/** The cells of one global, by the type and role of the step that each holds. */
const GLOBAL_CELLS: Partial<Record<StepType, Partial<Record<Role, number>>>> = {
  check: { entailment: 0, disentailment: 1 },
  fire: { entailment: 2, disentailment: 3 },
  watch: { posting: 4, negation: 5 },
  verdict: { entailment: 6, disentailment: 6 },
  post: { switch: 7 },
};
const CELLS_PER_GLOBAL = 8;

/**
 * The state after some step, as one array of numbers, so that a checkpoint is a copy of it. It
 * holds no domains or witnesses, only the number of the step that last wrote each.
 */
export class Replay {
  step = 0;
  readonly cells: Float64Array;
  private queueAt = 0;
  private readonly firstGlobal: number;
  private readonly firstCounter: number;
  private readonly firstPropagator: number;

  constructor(
    private readonly shape: TraceShape,
    private readonly steps: StepTable,
    private readonly queueLog: NumberLog,
  ) {
    const globalCount = shape.globalOf.filter((global) => global !== null).length;
    this.firstGlobal = FIRST_VARIABLE + shape.variableCount;
    this.firstCounter = this.firstGlobal + CELLS_PER_GLOBAL * globalCount;
    this.firstPropagator = this.firstCounter + COUNTERS.length * shape.globalOf.length;
    this.cells = new Float64Array(this.firstPropagator + shape.propagators.length);
  }

  get lastDecision(): number {
    return this.cells[DECISION];
  }

  get failed(): boolean {
    return this.cells[FAILURE] !== 0;
  }

  get lastMove(): number {
    return this.cells[MOVE];
  }

  get solutions(): number {
    return this.cells[SOLUTIONS];
  }

  lastPruning(x: Var): number {
    return this.cells[FIRST_VARIABLE + x];
  }

  /** The latest step of that kind that is still in force, or 0. */
  latest(type: StepType, role: Role, constraint: number, variable: Var = NONE): number {
    const cell = this.cellOf(type, role, constraint, variable);
    return cell === NONE ? 0 : this.cells[cell];
  }

  count(constraint: number, counter: Counter): number {
    return this.cells[this.firstCounter + COUNTERS.length * constraint + COUNTERS.indexOf(counter)];
  }

  /** The propagators that wait, in the order of their waking. */
  queued(): number[] {
    const tickets = this.cells.subarray(this.firstPropagator);
    const waiting: number[] = [];
    for (let id = 0; id < tickets.length; id++) {
      if (tickets[id] > this.cells[QUEUE_EMPTIED]) waiting.push(id);
    }
    return waiting.sort((a, b) => tickets[a] - tickets[b]);
  }

  save(): Checkpoint {
    return { step: this.step, queueAt: this.queueAt, cells: this.cells.slice() };
  }

  restore({ step, queueAt, cells }: Checkpoint): void {
    this.step = step;
    this.queueAt = queueAt;
    this.cells.set(cells);
  }

  advanceTo(step: number): void {
    this.replayQueue();
    while (this.step < step) this.take(this.step + 1);
  }

  /** Goes on to the step in the next row. */
  take(step: number): void {
    this.step = step;
    this.replayQueue();
    this.apply(step);
  }

  get counts(): Float64Array {
    return this.cells.subarray(this.firstCounter, this.firstPropagator);
  }

  /** Accounts for the steps that the trace does not have. */
  adopt({ counts, solutions }: Totals): void {
    this.counts.set(counts);
    this.cells[SOLUTIONS] = solutions;
  }

  /** The steps that last moved each global's watches, on whatever branch. */
  watchSteps(): number[] {
    const cells = this.cells.subarray(this.firstGlobal, this.firstCounter);
    return [...cells].filter((step) => step !== 0 && movesWatches(this.steps.type(step)));
  }

  private apply(step: number): void {
    const { steps, cells } = this;
    const type = steps.type(step);
    const constraint = steps.constraint(step);
    const cell = this.cellOf(type, steps.role(step), constraint, steps.variable(step));
    if (cell !== NONE) cells[cell] = step;
    if (type === 'prune' && constraint !== NONE) this.add(constraint, PRUNINGS, 1);
    else if (type === 'check' || type === 'verdict') this.add(constraint, CHECKS, 1);
    else if (type === 'fail') cells[QUEUE_EMPTIED] = cells[ENQUEUED];
    else if (type === 'move') cells[MOVE] = step;
    else if (type === 'solution') cells[SOLUTIONS]++;
    else if (type === 'backtrack') this.undo(step - 1, steps.previous(step));
  }

  /** Watches are left where they are, as in the engine. */
  private undo(from: number, kept: number): void {
    const { steps, cells } = this;
    for (let step = from; step !== kept; step = steps.before(step)) {
      const type = steps.type(step);
      if (movesWatches(type)) continue;
      const cell = this.cellOf(
        type,
        steps.role(step),
        steps.constraint(step),
        steps.variable(step),
      );
      if (cell !== NONE) cells[cell] = steps.previous(step);
    }
  }

  private replayQueue(): void {
    const end = this.steps.queueAt(this.step);
    if (this.queueAt === end) return;
    const { cells, firstPropagator } = this;
    const reader = this.queueLog.readerAt(this.queueAt);
    while (reader.position < end) {
      const code = reader.read();
      const id = code >> 2;
      const type = QUEUE_EVENTS[code & 3];
      const { constraint } = this.shape.propagators[id];
      if (type === 'spare') this.add(constraint, CHECKS_SAVED, 1);
      else cells[firstPropagator + id] = type === 'enqueue' ? ++cells[ENQUEUED] : 0;
      if (type === 'run') this.add(constraint, WAKE_UPS, 1);
    }
    this.queueAt = end;
  }

  private add(constraint: number, counter: number, amount: number): void {
    if (constraint === NONE) return;
    this.cells[this.firstCounter + COUNTERS.length * constraint + counter] += amount;
  }

  private cellOf(type: StepType, role: Role, constraint: number, variable: Var): number {
    if (type === 'prune') return FIRST_VARIABLE + variable;
    if (type === 'decision') return DECISION;
    if (type === 'fail') return FAILURE;
    if (constraint === NONE) return NONE;
    const global = this.shape.globalOf[constraint];
    const offset = GLOBAL_CELLS[type]?.[role];
    if (global === null || offset === undefined) return NONE;
    return this.firstGlobal + CELLS_PER_GLOBAL * global + offset;
  }
}

export function movesWatches(type: StepType): boolean {
  return type === 'check' || type === 'watch';
}

export interface Checkpoint {
  readonly step: number;
  readonly queueAt: number;
  readonly cells: Float64Array;
}
