import { NO_COLUMN } from '../../algorithms/bit-matrix.ts';
import { NO_NODE, PathSearch } from '../../algorithms/path-search.ts';
import { Placement } from '../../algorithms/placement.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { type Cardinality, Quotas } from './quotas.ts';

export type Obstacle = 'none' | 'empty-quota' | 'too-many' | 'too-few';

/**
 * Places every variable at a value so that each value's load is within its quota (Régin, 1996). It
 * repairs the placement of the call before, which backtracking cannot spoil, so nothing is trailed.
 */
export class CardinalityFlow {
  readonly variables: readonly Var[];
  readonly quotas: Quotas;
  readonly placement: Placement;
  /** Moves variables on, to a value with room. */
  readonly outward: PathSearch;
  /** Brings variables in, from a value with some to spare. */
  readonly inward: PathSearch;
  /** Why the last `repair` failed, and at which node. */
  obstacle: Obstacle = 'none';
  obstacleNode = NO_NODE;

  constructor(
    readonly domains: Domains,
    form: Cardinality,
  ) {
    this.variables = form.variables;
    this.quotas = new Quotas(domains, form);
    this.placement = new Placement(form.variables.length);
    this.outward = new PathSearch(this.placement, null, (node) => this.hasRoom(node));
    this.inward = new PathSearch(null, this.placement, (node) => this.canSpare(node));
  }

  hasRoom(node: number): boolean {
    return this.placement.loads[node] < this.quotas.ups[node];
  }

  canSpare(node: number): boolean {
    return this.placement.loads[node] > this.quotas.lows[node];
  }

  /** Whether a flow exists for the present domains, the counts being taken as intervals. */
  repair(): boolean {
    this.quotas.read();
    this.placeAll();
    return this.settle();
  }

  /** The same, for the quotas and the options as they stand, with every item placed. */
  settle(): boolean {
    const { lows, ups } = this.quotas;
    for (let node = 0; node < lows.length; node++) {
      if (lows[node] > ups[node]) return this.stuck('empty-quota', node);
    }
    for (let node = 0; node < ups.length; node++) {
      if (!this.drain(node, ups[node])) return this.stuck('too-many', node);
    }
    for (let node = 0; node < lows.length; node++) {
      if (!this.fill(node, lows[node])) return this.stuck('too-few', node);
    }
    this.obstacle = 'none';
    return true;
  }

  /** Lowers a node's load as far as `target`. If it cannot, `outward` holds the cut. */
  drain(node: number, target: number): boolean {
    const { placement } = this;
    const { loads, nodeOf, options, itemCount } = placement;
    // Single moves first: one pass finds them all, where searches would each start afresh.
    for (let item = 0; item < itemCount && loads[node] > target; item++) {
      if (nodeOf[item] !== node) continue;
      let other = options.next(item, 0);
      while (other !== NO_COLUMN && (other === node || !this.hasRoom(other))) {
        other = options.next(item, other + 1);
      }
      if (other !== NO_COLUMN) placement.move(item, other);
    }
    while (loads[node] > target) if (!this.outward.augment(node)) return false;
    return true;
  }

  /** Raises a node's load as far as `target`. If it cannot, `inward` holds the cut. */
  fill(node: number, target: number): boolean {
    const { placement } = this;
    const { loads, nodeOf, options, itemCount } = placement;
    for (let item = 0; item < itemCount && loads[node] < target; item++) {
      if (options.has(item, node) && this.canSpare(nodeOf[item])) placement.move(item, node);
    }
    while (loads[node] < target) if (!this.inward.augment(node)) return false;
    return true;
  }

  private placeAll(): void {
    const { domains, variables, placement } = this;
    const { cover } = this.quotas;
    placement.reset(cover.outside + 1);
    for (let item = 0; item < variables.length; item++) {
      cover.readOptions(domains, variables[item], placement.options, item);
      placement.settle(item);
    }
  }

  private stuck(obstacle: Obstacle, node: number): false {
    this.obstacle = obstacle;
    this.obstacleNode = node;
    return false;
  }
}
