import { NO_NODE, PathSearch } from '../../algorithms/path-search.ts';
import { Placement } from '../../algorithms/placement.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { Segments } from './segments.ts';

/** One of the two lists. */
export interface Side {
  readonly variables: readonly Var[];
  readonly placement: Placement;
  /** The value of each variable in the last flow. Segments change between calls, values do not. */
  readonly values: Int32Array;
  /** Pushes this list's variables and pulls the other's, to a value where the other has more. */
  readonly search: PathSearch;
}

/**
 * Gives values to two lists of one length so that each value is taken equally often in both: a
 * perfect matching between the lists, through the values (Beldiceanu, Katriel and Thiel, 2004). It
 * repairs the flow of the call before, which backtracking cannot spoil, so nothing is trailed.
 */
export class PermutationFlow {
  readonly segments: Segments;
  readonly first: Side;
  readonly second: Side;

  constructor(
    readonly domains: Domains,
    x: readonly Var[],
    y: readonly Var[],
  ) {
    this.segments = new Segments(domains, [...x, ...y]);
    const side = (variables: readonly Var[], own: Placement, other: Placement): Side => ({
      variables,
      placement: own,
      values: Int32Array.from(variables, (variable) => domains.min(variable)),
      search: new PathSearch(own, other, (node) => own.loads[node] < other.loads[node]),
    });
    const placements = [new Placement(x.length), new Placement(y.length)];
    this.first = side(x, placements[0], placements[1]);
    this.second = side(y, placements[1], placements[0]);
  }

  /** Balances as many values as can be, and returns one that cannot be, or `NO_NODE`. */
  repair(): number {
    const { segments, first, second } = this;
    segments.update();
    this.placeAll(first);
    this.placeAll(second);
    let stuck = NO_NODE;
    for (let node = 0; node < segments.count; node++) {
      while (first.placement.loads[node] > second.placement.loads[node]) {
        if (first.search.augment(node)) continue;
        stuck = node;
        break;
      }
    }
    this.recordValues(first);
    this.recordValues(second);
    return stuck;
  }

  private placeAll({ variables, placement, values }: Side): void {
    const { domains, segments } = this;
    placement.reset(segments.count);
    for (let item = 0; item < variables.length; item++) {
      const x = variables[item];
      segments.readOptions(x, placement.options, item);
      placement.place(
        item,
        segments.of(domains.contains(x, values[item]) ? values[item] : domains.max(x)),
      );
    }
  }

  private recordValues({ placement, values }: Side): void {
    for (let item = 0; item < values.length; item++) {
      values[item] = this.segments.start(placement.nodeOf[item]);
    }
  }
}
