import { grown } from '../engine/arrays.ts';
import type { Domains, Var } from '../engine/domains.ts';
import type { Choice, Objective, SearchPlan } from '../engine/search/search.ts';
import type { Random } from '../engine/search/value-choice.ts';
import { AT_LEAST, isBound, relationOf, variableOf } from './atom-codes.ts';
import { VariableHeap } from './variable-heap.ts';

const DECAY = 0.95;
const RESCALE_AT = 1e100;
/** In a wider domain, neighbouring values share their slots. */
const MOST_VALUES = 64;

/** A value has two slots: an even one for `x <= v` or `x > v`, and an odd one for `=` or `!=`. */
type Slot = number;
const NO_SLOT = -1;
/** For a variable that the search may not branch on. */
const BARRED = -2;

/**
 * Branches on the open atom that took most part in the latest conflicts (VSIDS; Moskewicz and
 * others, 2001), towards its variable's value in the best solution, or else the one it last had.
 */
export class Activity {
  private increment = 1;
  /** By slot: the score, and the value that was bumped last. */
  private scores = new Float64Array(1024);
  private values = new Int32Array(1024);
  private slotCount = 0;
  /** By variable. It gets its slots when it is first bumped. */
  private readonly firstSlots: Int32Array;
  private readonly rootMins: Int32Array;
  private readonly rootMaxes: Int32Array;
  private readonly shifts: Uint8Array;
  private readonly greatestScores: Float64Array;
  /** A variable's key is at least the score of each of its open atoms. */
  private readonly heap: VariableHeap;
  private readonly targets: Int32Array;
  private hasSolution = false;
  private readonly objective: Objective | null;

  constructor(
    private readonly domains: Domains,
    { branching, objective }: SearchPlan,
    private readonly random: Random,
  ) {
    const length = domains.variableCount;
    this.objective = objective;
    this.firstSlots = new Int32Array(length).fill(BARRED);
    for (const { variables } of branching) for (const x of variables) this.firstSlots[x] = NO_SLOT;
    this.rootMins = Int32Array.from({ length }, (_, x) => domains.min(x));
    this.rootMaxes = Int32Array.from({ length }, (_, x) => domains.max(x));
    this.shifts = new Uint8Array(length);
    this.greatestScores = new Float64Array(length);
    this.heap = new VariableHeap(length);
    this.targets = this.rootMins.map((min, x) => (domains.lower(x) === -Infinity ? 0 : min));
  }

  /** The atom took part in a conflict. */
  bump(code: number, value: number): void {
    const x = variableOf(code);
    if (this.firstSlots[x] === BARRED) return;
    if (this.firstSlots[x] === NO_SLOT) this.allocate(x);
    const { scores, greatestScores } = this;
    const own = relationOf(code) === AT_LEAST ? value - 1 : value;
    const slot = this.slotOf(x, own) + (isBound(code) ? 0 : 1);
    this.values[slot] = own;
    // The seed breaks ties.
    if (scores[slot] === 0) scores[slot] = (this.increment * this.random.below(1024)) / 2 ** 20;
    scores[slot] += this.increment;
    if (scores[slot] > greatestScores[x]) greatestScores[x] = scores[slot];
    this.heap.raise(x, greatestScores[x]);
  }

  /** Call after each conflict. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_AT) return;
    this.increment /= RESCALE_AT;
    this.heap.divideKeys(RESCALE_AT);
    for (const scores of [this.scores, this.greatestScores])
      scores.forEach((score, i) => (scores[i] = score / RESCALE_AT));
  }

  /** Call before a change to `x` is undone. */
  release(x: Var): void {
    if (!this.hasSolution && this.domains.isFixed(x)) this.targets[x] = this.domains.min(x);
    if (this.greatestScores[x] > 0) this.heap.raise(x, this.greatestScores[x]);
  }

  keepSolution(): void {
    const { targets, domains, objective } = this;
    this.hasSolution = true;
    for (let x = 0; x < targets.length; x++) targets[x] = domains.min(x);
    if (objective === null) return;
    targets[objective.variable] = objective.goal === 'minimize' ? -(2 ** 31) : 2 ** 31 - 1;
  }

  /** Returns false if every atom that took part in a conflict is decided. */
  choose(choice: Choice): boolean {
    const { heap } = this;
    while (heap.size > 0) {
      const x = heap.top;
      const slot = this.mostActiveOpen(x);
      if (slot === NO_SLOT) {
        heap.pop();
        continue;
      }
      heap.lowerTop(this.scores[slot]);
      if (heap.top !== x) continue;
      this.branch(choice, x, slot);
      return true;
    }
    return false;
  }

  private branch(choice: Choice, x: Var, slot: Slot): void {
    const value = this.values[slot];
    const target = this.targets[x];
    choice.variable = x;
    choice.value = value;
    if ((slot & 1) === 1)
      choice.relation = target !== value && this.domains.contains(x, target) ? '!=' : '=';
    else if (target <= value) choice.relation = '<=';
    else [choice.relation, choice.value] = ['>=', value + 1];
  }

  private mostActiveOpen(x: Var): Slot {
    const { domains, scores, values } = this;
    const min = domains.min(x);
    const max = domains.max(x);
    let best = NO_SLOT;
    if (min === max) return best;
    for (let slot = this.slotOf(x, min), end = this.slotOf(x, max) + 2; slot < end; slot++) {
      if (scores[slot] <= (best === NO_SLOT ? 0 : scores[best])) continue;
      const value = values[slot];
      if ((slot & 1) === 0 ? value >= min && value < max : domains.contains(x, value)) best = slot;
    }
    return best;
  }

  private slotOf(x: Var, value: number): Slot {
    return this.firstSlots[x] + 2 * ((value - this.rootMins[x]) >>> this.shifts[x]);
  }

  private allocate(x: Var): void {
    const width = this.rootMaxes[x] - this.rootMins[x];
    while (width >>> this.shifts[x] >= MOST_VALUES) this.shifts[x]++;
    this.firstSlots[x] = this.slotCount;
    this.slotCount = this.slotOf(x, this.rootMaxes[x]) + 2;
    if (this.slotCount <= this.scores.length) return;
    this.scores = grown(this.scores, this.slotCount);
    this.values = grown(this.values, this.slotCount);
  }
}
