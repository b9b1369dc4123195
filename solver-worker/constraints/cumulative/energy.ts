import { KeyOrder } from '../../algorithms/key-order.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Resource } from './resource.ts';

/** Up to here, sums of energies are exact. */
const MAX_ENERGY = 2 ** 51;

/**
 * Looks for a stretch of time that is too small for the energy (duration times height) of the tasks
 * that lie within it, plus the compulsory parts that reach into it. It takes O(n log n) time.
 *
 * Measure time by the energy that compulsory parts leave free, and this is the overload check of a
 * single machine: add the tasks by deadline, and keep their earliest completion in a tree whose
 * leaves are ordered by earliest start (Vilím's Θ-tree).
 */
export class EnergyCheck implements Reason {
  private readonly byEarliest: KeyOrder;
  private readonly byDeadline: KeyOrder;
  /** Per task: the energy outside its compulsory part, its leaf, and its start in free energy. */
  private readonly loose: Float64Array;
  private readonly leaves: Int32Array;
  private readonly releases: Float64Array;
  /** Per node of the tree: the energy of the tasks below it, and their earliest completion. */
  private readonly energies: Float64Array;
  private readonly completions: Float64Array;
  /** Per segment: the free energy between the earliest start of all and its beginning. */
  private readonly freeBefore: Float64Array;
  private origin = 0;
  private overloadedBy = 0;

  constructor(private readonly resource: Resource) {
    const count = resource.starts.length;
    this.byEarliest = new KeyOrder(count);
    this.byDeadline = new KeyOrder(count);
    this.loose = new Float64Array(count);
    this.leaves = new Int32Array(count);
    this.releases = new Float64Array(count);
    this.energies = new Float64Array(4 * count + 2);
    this.completions = new Float64Array(4 * count + 2);
    this.freeBefore = new Float64Array(2 * count + 2);
  }

  /** Call with the resource just read, and its profile within the capacity. */
  findOverload(): boolean {
    const looseCount = this.readTasks();
    if (looseCount === 0) return false;
    const { loose, leaves, releases, energies, completions } = this;
    const { earliest, deadline } = this.resource;
    this.measureFreeEnergy();
    this.byEarliest.sort();
    this.byDeadline.sort();

    let firstLeaf = 1;
    while (firstLeaf < looseCount) firstLeaf *= 2;
    for (let node = 1; node < 2 * firstLeaf; node++) energies[node] = completions[node] = 0;
    for (let at = 0, leaf = firstLeaf; at < loose.length; at++) {
      const task = this.byEarliest.items[at];
      if (loose[task] === 0) continue;
      leaves[task] = leaf++;
      releases[task] = this.freeUntil(earliest[task]);
    }

    for (let at = 0; at < loose.length; at++) {
      const task = this.byDeadline.items[at];
      if (loose[task] === 0) continue;
      this.insert(task);
      this.overloadedBy = deadline[task];
      if (completions[1] > this.freeUntil(deadline[task])) return true;
    }
    return false;
  }

  /** The shortest overloaded stretch that ends at the deadline just found. */
  explain(why: Premises): Explanation {
    const { resource, loose, overloadedBy: to } = this;
    const { earliest, latest, duration, height, deadline, capacity } = resource;
    let from = to;
    let needed = 0;
    for (const task of this.byEarliest.items.toReversed()) {
      if (loose[task] === 0 || deadline[task] > to) continue;
      from = earliest[task];
      needed += loose[task];
      if (needed > this.freeUntil(to) - this.freeUntil(from)) break;
    }
    const lengthWithin = (task: number): number =>
      earliest[task] >= from && deadline[task] <= to
        ? duration[task]
        : Math.min(earliest[task] + duration[task], to) - Math.max(latest[task], from);
    const tasks = [...loose.keys()].filter((task) => lengthWithin(task) > 0);
    const amount = tasks.reduce((sum, task) => sum + lengthWithin(task) * height[task], 0);
    const limit = capacity * (to - from);
    return resource.explain(why, { kind: 'energy', from, to, amount, limit, tasks });
  }

  /** Returns how many tasks have loose energy; 0 if the sums could be inexact. */
  private readTasks(): number {
    const { earliest, latest, duration, height, deadline, capacity } = this.resource;
    const { loose } = this;
    let count = 0;
    let origin = Infinity;
    let horizon = -Infinity;
    for (let task = 0; task < loose.length; task++) {
      loose[task] = Math.min(duration[task], latest[task] - earliest[task]) * height[task];
      if (loose[task] > 0) count++;
      this.byEarliest.keys[task] = earliest[task];
      this.byDeadline.keys[task] = deadline[task];
      origin = Math.min(origin, earliest[task]);
      horizon = Math.max(horizon, deadline[task]);
    }
    this.origin = origin;
    return capacity * (horizon - origin) <= MAX_ENERGY ? count : 0;
  }

  private measureFreeEnergy(): void {
    const { profile, capacity } = this.resource;
    const { times, loads } = profile;
    const { freeBefore } = this;
    for (let s = 1, from = this.origin; s < profile.segments; from = times[s++]) {
      freeBefore[s] = freeBefore[s - 1] + (capacity - loads[s - 1]) * (times[s] - from);
    }
  }

  private freeUntil(time: number): number {
    const { profile, capacity } = this.resource;
    const s = profile.segmentAt(time);
    const from = s === 0 ? this.origin : profile.times[s];
    return this.freeBefore[s] + (capacity - profile.loads[s]) * (time - from);
  }

  private insert(task: number): void {
    const { energies, completions } = this;
    let node = this.leaves[task];
    energies[node] = this.loose[task];
    completions[node] = this.releases[task] + this.loose[task];
    for (node >>= 1; node >= 1; node >>= 1) {
      const left = 2 * node;
      energies[node] = energies[left] + energies[left + 1];
      completions[node] = Math.max(completions[left] + energies[left + 1], completions[left + 1]);
    }
  }
}
