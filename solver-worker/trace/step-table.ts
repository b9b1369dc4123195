import type { Role, StepEvent } from './events.ts';

export type StepType = StepEvent['type'] | 'start';

const TYPES: readonly StepType[] = [
  'start',
  'prune',
  'fail',
  'fire',
  'check',
  'verdict',
  'post',
  'watch',
  'move',
  'decision',
  'backtrack',
  'fixpoint',
  'solution',
  'done',
  'learn',
  'rewatch',
  'forget',
];
const ROLES: readonly Role[] = [
  'plain',
  'switch',
  'posting',
  'negation',
  'entailment',
  'disentailment',
  'nogood',
];

/** In place of a constraint or variable that a step does not have. */
export const NONE = -1;

/** The fields that can be read without unpacking a step's event. */
export interface StepRow {
  readonly type: StepType;
  readonly role: Role;
  readonly constraint: number;
  readonly variable: number;
  readonly depth: number;
  /** Whether it is the first step of a propagator's run, or belongs to none. */
  readonly opensRun: boolean;
  /**
   * The step that it supersedes, or 0: the variable's pruning before it, the decision above it, the
   * check's run before it. For a backtrack, the last step that stays in force.
   */
  readonly previous: number;
  /** Where its event is packed. */
  readonly eventAt: number;
  /** Where the queue's log stood once it had woken its propagators. */
  readonly queueAt: number;
}

/** The type in bits 0 to 4, the role in 5 to 7, `opensRun` in 8, and the depth above. */
const HEAD = 0;
const CONSTRAINT = 1;
const VARIABLE = 2;
const PREVIOUS = 3;
const EVENT_AT = 4;
const QUEUE_AT = 5;
const FIELDS = 6;

const PAGE_BITS = 12;
const PAGE_ROWS = 1 << PAGE_BITS;

/**
 * One row of 24 bytes a step, so that scanning a million for a breakpoint takes milliseconds. It has
 * every step from `first` to `length`, after those few before `first` that were kept.
 */
export class StepTable {
  first = 0;
  /** The last step. */
  length = -1;
  rows = 0;
  private readonly pages: Int32Array[] = [];
  /** The steps before `first`, by row, and their rows. */
  private readonly kept: number[] = [];
  private readonly keptRows = new Map<number, number>();

  get size(): number {
    return 4 * FIELDS * PAGE_ROWS * this.pages.length + 64 * this.kept.length;
  }

  /** Makes the next row that step's. Until the last such call, there must be one before each row. */
  skipTo(step: number): void {
    if (this.first <= this.length) {
      this.keptRows.set(this.length, this.kept.length);
      this.kept.push(this.length);
    }
    this.first = step;
    this.length = step - 1;
  }

  add(row: StepRow): void {
    if (this.rows++ % PAGE_ROWS === 0) this.pages.push(new Int32Array(FIELDS * PAGE_ROWS));
    const previous = this.rows === 1 ? 0 : this.rowOf(row.previous);
    const step = ++this.length;
    const kind = TYPES.indexOf(row.type) | (ROLES.indexOf(row.role) << 5);
    this.set(step, HEAD, kind | (row.opensRun ? 256 : 0) | (row.depth << 9));
    this.set(step, CONSTRAINT, row.constraint);
    this.set(step, VARIABLE, row.variable);
    this.set(step, PREVIOUS, previous);
    this.set(step, EVENT_AT, row.eventAt);
    this.set(step, QUEUE_AT, row.queueAt);
  }

  has(step: number): boolean {
    return (step >= this.first && step <= this.length) || this.keptRows.has(step);
  }

  stepAt(row: number): number {
    return row < this.kept.length ? this.kept[row] : this.first + row - this.kept.length;
  }

  /** The step in the row before its own. */
  above(step: number): number {
    return this.stepAt(this.rowOf(step) - 1);
  }

  extendQueue(queueAt: number): void {
    this.set(this.length, QUEUE_AT, queueAt);
  }

  type(step: number): StepType {
    return TYPES[this.get(step, HEAD) & 31];
  }

  role(step: number): Role {
    return ROLES[(this.get(step, HEAD) >> 5) & 7];
  }

  opensRun(step: number): boolean {
    return (this.get(step, HEAD) & 256) !== 0;
  }

  depth(step: number): number {
    return this.get(step, HEAD) >>> 9;
  }

  constraint(step: number): number {
    return this.get(step, CONSTRAINT);
  }

  /** Of a pruning: whether a decision, a move or the objective made it. */
  isFromOutside(step: number): boolean {
    return this.constraint(step) === NONE && this.role(step) !== 'nogood';
  }

  variable(step: number): number {
    return this.get(step, VARIABLE);
  }

  previous(step: number): number {
    return this.stepAt(this.get(step, PREVIOUS));
  }

  eventAt(step: number): number {
    return this.get(step, EVENT_AT);
  }

  queueAt(step: number): number {
    return this.get(step, QUEUE_AT);
  }

  /** The step before it on its own branch of the search: one that no backtrack has undone. */
  before(step: number): number {
    return this.type(step) === 'backtrack' ? this.previous(step) : this.above(step);
  }

  private rowOf(step: number): number {
    if (step >= this.first && step <= this.length) return this.kept.length + step - this.first;
    const row = this.keptRows.get(step);
    if (row === undefined) throw new RangeError(`Step ${step} is outside the trace's window.`);
    return row;
  }

  private get(step: number, field: number): number {
    const row = this.rowOf(step);
    return this.pages[row >> PAGE_BITS][FIELDS * (row & (PAGE_ROWS - 1)) + field];
  }

  private set(step: number, field: number, value: number): void {
    const row = this.rowOf(step);
    this.pages[row >> PAGE_BITS][FIELDS * (row & (PAGE_ROWS - 1)) + field] = value;
  }
}
