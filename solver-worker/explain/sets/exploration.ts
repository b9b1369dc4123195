import { Core } from './core.ts';
import { smallestHittingSet } from './hitting-set.ts';
import type { Oracle, Subset, Work } from './oracle.ts';

export interface Correction {
  readonly removed: Subset;
  readonly solution: string;
}

/**
 * Finds conflicts and fixes from each other. A fix must meet every conflict (Reiter, 1987), so a
 * smallest set that meets the known ones is either a fix, or leaves a new conflict behind (Liffiton,
 * Previti, Malik and Marques-Silva, 2016).
 */
export class Exploration {
  /** Two may shrink to the same set. */
  readonly cores: Core[] = [];
  /** The smallest first. A satisfiable model has one, which removes nothing. */
  readonly corrections: Correction[] = [];
  /** Once it is, these are all the fixes, and the cores shrink to all the conflicts. */
  isComplete = false;

  private leastSize = 0;

  constructor(private readonly oracle: Oracle) {}

  /** Starts from a set that is likely to be unsatisfiable. */
  *suspect(subset: Subset): Work<void> {
    const answer = yield* this.oracle.check(subset, Infinity);
    if (answer.kind === 'unsatisfiable') this.cores.push(new Core(answer.core));
  }

  /** Adds a core or a correction, or finds that there are no more. */
  *step(): Work<void> {
    const { oracle, cores, corrections } = this;
    const removed = yield* smallestHittingSet(
      cores.map(({ members }) => members),
      corrections.map((correction) => correction.removed),
      this.leastSize,
    );
    if (removed === null) {
      this.isComplete = true;
      return;
    }
    this.leastSize = removed.length;
    const gone = new Set(removed);
    const kept = Array.from({ length: oracle.size }, (_, i) => i).filter((i) => !gone.has(i));
    const answer = yield* oracle.check(kept, Infinity);
    if (answer.kind === 'unknown') throw answer.error;
    if (answer.kind === 'satisfiable') {
      corrections.push({ removed, solution: answer.solution });
      return;
    }
    const core = new Core(answer.core);
    cores.push(core);
    // To try every member of the first as a fix takes fewer checks than to shrink others.
    if (removed.length > 1) yield* core.shrinkOnce(oracle);
  }
}
