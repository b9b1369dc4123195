import type { Var } from './domains.ts';
import type { Reason } from './reason.ts';

const NONE = -1;

/** `early + gap <= late`, as some propagator now enforces it. */
export interface Difference {
  readonly early: Var;
  readonly gap: number;
  readonly late: Var;
  readonly propagator: number;
  /** The atoms under which the propagator's constraint implies it; null if it needs none. */
  readonly reason: Reason | null;
  readonly detail: number;
}

/**
 * On a cycle of differences whose gaps add up to more than 0, such as `x < y /\ y < x`,
 * propagation would take a step for every value before it fails.
 */
export class Differences {
  /** The propagator that is reporting. */
  propagator = NONE;
  private readonly edges: Difference[] = [];

  constructor(private readonly variableCount: number) {}

  add(early: Var, gap: number, late: Var, reason: Reason | null = null, detail: number = 0): void {
    // Leaving out a constraint is safe, and keeps the lengths of paths exact.
    if (Math.abs(gap) > 2 ** 32) return;
    this.edges.push({ early, gap, late, propagator: this.propagator, reason, detail });
  }

  /** By Bellman and Ford's longest paths, given up after relaxing about `effort` edges. */
  findPositiveCycle(effort: number): Difference[] | null {
    const { edges, variableCount } = this;
    const lengths = new Float64Array(variableCount);
    const edgeInto = new Int32Array(variableCount).fill(NONE);
    for (let spent = 0, round = 0; spent < effort; spent += edges.length + variableCount, round++) {
      let changed = false;
      for (let i = 0; i < edges.length; i++) {
        // Alternating the direction follows a chain in one round, whichever way it was written.
        const edge = round % 2 === 0 ? i : edges.length - 1 - i;
        const { early, gap, late } = edges[edge];
        const length = lengths[early] + gap;
        if (length <= lengths[late]) continue;
        if (length > 2 ** 52) return null;
        lengths[late] = length;
        edgeInto[late] = edge;
        changed = true;
      }
      if (!changed) return null;
      const cycle = this.cycleAmong(edgeInto);
      if (cycle !== null) return cycle;
    }
    return null;
  }

  /** The propagators along the chains, by a depth-first search: the earlier end of each first. */
  inOrder(): number[] {
    const { edges, variableCount } = this;
    const nextFrom = new Int32Array(variableCount).fill(NONE);
    const siblings = edges.map(({ early }, edge) => {
      const sibling = nextFrom[early];
      nextFrom[early] = edge;
      return sibling;
    });
    const ranks = new Int32Array(variableCount).fill(NONE);
    let unranked = variableCount;
    for (const { early } of edges) {
      const path = ranks[early] === NONE ? [early] : [];
      while (path.length > 0) {
        const x = path[path.length - 1];
        const edge = nextFrom[x];
        ranks[x] = edge === NONE ? --unranked : variableCount;
        if (edge === NONE) path.pop();
        else {
          nextFrom[x] = siblings[edge];
          if (ranks[edges[edge].late] === NONE) path.push(edges[edge].late);
        }
      }
    }
    const rankOf = ({ early, late }: Difference): number => Math.max(ranks[early], ranks[late]);
    return edges.toSorted((a, b) => rankOf(a) - rankOf(b)).map(({ propagator }) => propagator);
  }

  private cycleAmong(edgeInto: Int32Array): Difference[] | null {
    const parentOf = (x: Var): Var => (edgeInto[x] === NONE ? NONE : this.edges[edgeInto[x]].early);
    const reachedFrom = new Int32Array(edgeInto.length).fill(NONE);
    for (let start = 0; start < edgeInto.length; start++) {
      let x = start;
      for (; x !== NONE && reachedFrom[x] === NONE; x = parentOf(x)) reachedFrom[x] = start;
      if (x === NONE || reachedFrom[x] !== start) continue;
      const cycle = [this.edges[edgeInto[x]]];
      for (let y = parentOf(x); y !== x; y = parentOf(y)) cycle.push(this.edges[edgeInto[y]]);
      return cycle.reverse();
    }
    return null;
  }
}
