import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Attempt } from '../../reification/refutation-check.ts';
import type { Graph } from './graph.ts';

/** How often the walk may step back before it gives up. */
const MAX_RETREATS = 64;

/** Tries for a circuit by a depth-first walk from the first node. */
export class GreedyTour implements Attempt {
  /** The successor of each node on the walk. Large ones go first: search removes them last. */
  private readonly next: Int32Array;
  private readonly path: Int32Array;
  private readonly isVisited: Uint8Array;

  constructor(
    private readonly domains: Domains,
    private readonly graph: Graph,
  ) {
    const count = graph.successors.length;
    this.next = new Int32Array(count);
    this.path = new Int32Array(count);
    this.isVisited = new Uint8Array(count);
  }

  succeeds(watches: Literals): boolean {
    const { successors, first } = this.graph;
    if (successors.length > 0 && !this.walk()) return false;
    for (let node = 0; node < successors.length; node++) {
      watches.canEqual(successors[node], first + this.next[node]);
    }
    return true;
  }

  explain(): Explanation {
    const { successors, first } = this.graph;
    return { kind: 'tour', successors, next: Array.from(this.next, (to) => first + to) };
  }

  private walk(): boolean {
    const { next, path, isVisited } = this;
    const count = next.length;
    isVisited.fill(0);
    next[0] = count;
    for (let depth = 0, retreats = 0; depth >= 0 && retreats <= MAX_RETREATS;) {
      const node = path[depth];
      isVisited[node] = 1;
      if (depth === count - 1 && this.isArc(node, 0)) {
        next[node] = 0;
        return true;
      }
      do next[node]--;
      while (next[node] > 0 && (isVisited[next[node]] === 1 || !this.isArc(node, next[node])));
      if (next[node] > 0) {
        path[++depth] = next[node];
        next[path[depth]] = count;
      } else {
        isVisited[node] = 0;
        depth--;
        retreats++;
      }
    }
    return false;
  }

  private isArc(from: number, to: number): boolean {
    return this.domains.contains(this.graph.successors[from], this.graph.first + to);
  }
}
