import type { Domains, Var } from '../engine/domains.ts';
import { NO_VARIABLE } from '../engine/reason.ts';
import type { Choice, Objective, SearchPlan } from '../engine/search/search.ts';
import type { Random } from '../engine/search/value-choice.ts';
import { AT_LEAST, holds, isBound, isRefuted, relationOf, variableOf } from './atom-codes.ts';

const DECAY = 0.95;
const RESCALE_AT = 1e100;
const ABSENT = -1;
/** For a variable that the search may not branch on. */
const BARRED = -2;

/**
 * Branches where the latest conflicts were (VSIDS; Moskewicz and others, 2001): on the most active
 * variable's latest atom, and towards its value in the best solution, or else the one it last had.
 */
export class Activity {
  private readonly scores: Float64Array;
  private increment = 1;
  /** A binary heap of the variables that were ever bumped, less some that are fixed. */
  private readonly heap: Int32Array;
  private size = 0;
  private readonly positions: Int32Array;
  private readonly atomCodes: Int32Array;
  private readonly atomValues: Int32Array;
  private readonly targets: Int32Array;
  private hasSolution = false;
  private readonly objective: Objective | null;

  constructor(
    private readonly domains: Domains,
    { branching, objective }: SearchPlan,
    private readonly random: Random,
  ) {
    const count = domains.variableCount;
    this.objective = objective;
    this.scores = new Float64Array(count);
    this.heap = new Int32Array(count);
    this.positions = new Int32Array(count).fill(BARRED);
    this.atomCodes = new Int32Array(count);
    this.atomValues = new Int32Array(count);
    this.targets = Int32Array.from({ length: count }, (_, x) =>
      domains.lower(x) === -Infinity ? 0 : domains.min(x),
    );
    for (const { variables } of branching) for (const x of variables) this.positions[x] = ABSENT;
  }

  /** The atom took part in a conflict. */
  bump(code: number, value: number): void {
    const x = variableOf(code);
    const { scores, positions } = this;
    if (positions[x] === BARRED) return;
    this.atomCodes[x] = code;
    this.atomValues[x] = value;
    // The seed breaks ties.
    if (scores[x] === 0) scores[x] = (this.increment * this.random.below(1024)) / 2 ** 20;
    scores[x] += this.increment;
    this.siftUp(x, positions[x] === ABSENT ? this.size++ : positions[x]);
  }

  /** Call after each conflict. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_AT) return;
    this.increment /= RESCALE_AT;
    this.scores.forEach((score, x) => (this.scores[x] = score / RESCALE_AT));
  }

  /** Call before a change to `x` is undone. */
  release(x: Var): void {
    if (!this.hasSolution && this.domains.isFixed(x)) this.targets[x] = this.domains.min(x);
    if (this.positions[x] === ABSENT && this.scores[x] > 0) this.siftUp(x, this.size++);
  }

  keepSolution(): void {
    const { targets, domains, objective } = this;
    this.hasSolution = true;
    for (let x = 0; x < targets.length; x++) targets[x] = domains.min(x);
    if (objective === null) return;
    targets[objective.variable] = objective.goal === 'minimize' ? -(2 ** 31) : 2 ** 31 - 1;
  }

  /** Returns false if every variable that took part in a conflict is fixed. */
  choose(choice: Choice): boolean {
    const { domains } = this;
    const x = this.mostActive();
    if (x === NO_VARIABLE) return false;
    const code = this.atomCodes[x];
    const value = this.atomValues[x];
    const target = this.targets[x];
    const isOpen = !holds(domains, code, value) && !isRefuted(domains, code, value);
    choice.variable = x;
    if (isOpen && isBound(code)) {
      split(choice, relationOf(code) === AT_LEAST ? value - 1 : value, target);
    } else if (domains.contains(x, target)) {
      choice.relation = '=';
      choice.value = target;
    } else {
      split(choice, Math.floor((domains.min(x) + domains.max(x)) / 2), target);
    }
    return true;
  }

  private mostActive(): Var {
    const { heap, domains } = this;
    while (this.size > 0 && domains.isFixed(heap[0])) {
      this.positions[heap[0]] = ABSENT;
      if (--this.size > 0) this.siftDown(heap[this.size]);
    }
    return this.size > 0 ? heap[0] : NO_VARIABLE;
  }

  private siftUp(x: Var, from: number): void {
    const { heap, scores, positions } = this;
    let at = from;
    for (; at > 0 && scores[heap[(at - 1) >> 1]] < scores[x]; at = (at - 1) >> 1)
      positions[(heap[at] = heap[(at - 1) >> 1])] = at;
    positions[(heap[at] = x)] = at;
  }

  private siftDown(x: Var): void {
    const { heap, scores, positions, size } = this;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[x]) break;
      positions[(heap[at] = heap[child])] = at;
      at = child;
    }
    positions[(heap[at] = x)] = at;
  }
}

/** Cuts the domain after `last`, and takes the target's side first. */
function split(choice: Choice, last: number, target: number): void {
  choice.relation = target <= last ? '<=' : '>=';
  choice.value = target <= last ? last : last + 1;
}
