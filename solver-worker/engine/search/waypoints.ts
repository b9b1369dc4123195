import type { Engine } from '../engine.ts';
import type { Search } from './search.ts';

/**
 * A node of a search, as the numbers of the nodes on the way to it, by depth. The root is node 1.
 * A replay that knows them can tell, as it opens a node, whether that will still be open there.
 */
export type Waypoint = readonly number[];

export const ROOT: Waypoint = [1];

/** In propagator runs. A trace that begins at a waypoint has about so many to step back through. */
const SPACING = 20_000;

/** Keeps a waypoint a little behind a running search, at no cost to speak of. */
export class Waypoints {
  behind = ROOT;
  private latest = ROOT;
  private latestAt = 0;

  constructor(private readonly spacing: number = SPACING) {}

  /** Call it between slices of work. */
  note(engine: Engine, search: Search): void {
    const work = engine.propagations + engine.checks + search.nodes;
    const { path, depth, nodes } = search;
    if (work - this.latestAt < Math.max(this.spacing, depth) || path[depth] !== nodes) return;
    this.behind = this.latest;
    this.latest = path.slice(0, depth + 1);
    this.latestAt = work;
  }
}
