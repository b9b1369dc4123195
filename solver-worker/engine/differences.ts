import type { Var } from './domains.ts';

const NONE = -1;

/**
 * Constraints `early + gap <= late`. On a cycle whose gaps add up to more than 0, such as
 * `x < y /\ y < x`, propagation would take a step for every value before it fails.
 */
export class Differences {
  private readonly earlies: Var[] = [];
  private readonly gaps: number[] = [];
  private readonly lates: Var[] = [];

  constructor(private readonly variableCount: number) {}

  add(early: Var, gap: number, late: Var): void {
    // Leaving out a constraint is safe, and keeps the lengths of paths exact.
    if (Math.abs(gap) > 2 ** 32) return;
    this.earlies.push(early);
    this.gaps.push(gap);
    this.lates.push(late);
  }

  /** Bellman and Ford's longest paths, given up after relaxing about `effort` edges. */
  hasPositiveCycle(effort: number): boolean {
    const { earlies, gaps, lates, variableCount } = this;
    const lengths = new Float64Array(variableCount);
    const parents = new Int32Array(variableCount).fill(NONE);
    for (let spent = 0, round = 0; spent < effort; spent += gaps.length + variableCount, round++) {
      let changed = false;
      for (let i = 0; i < gaps.length; i++) {
        // Alternating the direction follows a chain in one round, whichever way it was written.
        const edge = round % 2 === 0 ? i : gaps.length - 1 - i;
        const length = lengths[earlies[edge]] + gaps[edge];
        if (length <= lengths[lates[edge]]) continue;
        if (length > 2 ** 52) return false;
        lengths[lates[edge]] = length;
        parents[lates[edge]] = earlies[edge];
        changed = true;
      }
      if (!changed) return false;
      if (hasCycle(parents)) return true;
    }
    return false;
  }
}

function hasCycle(parents: Int32Array): boolean {
  const reachedFrom = new Int32Array(parents.length).fill(NONE);
  for (let start = 0; start < parents.length; start++) {
    let x = start;
    for (; x !== NONE && reachedFrom[x] === NONE; x = parents[x]) reachedFrom[x] = start;
    if (x !== NONE && reachedFrom[x] === start) return true;
  }
  return false;
}
