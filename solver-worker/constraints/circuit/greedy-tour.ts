import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation } from '../../engine/reason.ts';
import type { Attempt } from '../../reification/refutation-check.ts';
import {
  countRequired,
  firstRequired,
  type Graph,
  isRequired,
  isSkipped,
  NO_NODE,
} from './graph.ts';

/** How often the walk may step back before it gives up. */
const MAX_RETREATS = 64;

/** Tries for a tour by a depth-first walk from the first node that it must visit. */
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
    if (!this.walk()) return false;
    for (let node = 0; node < successors.length; node++) {
      watches.canEqual(successors[node], first + this.next[node]);
    }
    return true;
  }

  explain(): Explanation {
    const { successors, first, maySkip } = this.graph;
    const next = Array.from(this.next, (to) => first + to);
    return { kind: maySkip ? 'subtour' : 'tour', successors, next };
  }

  private walk(): boolean {
    const { domains, graph, next, path, isVisited } = this;
    const count = next.length;
    const start = firstRequired(domains, graph);
    isVisited.fill(0);
    if (start === NO_NODE) return this.skipUnvisited();
    let missing = countRequired(domains, graph) - 1;
    path[0] = start;
    next[start] = count;
    for (let depth = 0, retreats = 0; depth >= 0 && retreats <= MAX_RETREATS;) {
      const node = path[depth];
      isVisited[node] = 1;
      if (missing === 0 && this.isArc(node, start)) {
        next[node] = start;
        return this.skipUnvisited();
      }
      do next[node]--;
      while (next[node] >= 0 && !this.mayGo(node, next[node]));
      if (next[node] >= 0) {
        path[++depth] = next[node];
        next[path[depth]] = count;
        if (isRequired(domains, graph, path[depth])) missing--;
      } else {
        isVisited[node] = 0;
        if (isRequired(domains, graph, node)) missing++;
        depth--;
        retreats++;
      }
    }
    return false;
  }

  private skipUnvisited(): true {
    const { next, isVisited } = this;
    for (let node = 0; node < next.length; node++) if (isVisited[node] === 0) next[node] = node;
    return true;
  }

  private mayGo(from: number, to: number): boolean {
    return (
      this.isVisited[to] === 0 && this.isArc(from, to) && !isSkipped(this.domains, this.graph, to)
    );
  }

  private isArc(from: number, to: number): boolean {
    return this.domains.contains(this.graph.successors[from], this.graph.first + to);
  }
}
