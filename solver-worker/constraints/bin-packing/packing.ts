import type { DomainOf, Domains, Var } from '../../engine/domains.ts';
import type { Range } from '../../engine/ranges.ts';

/** What the bins must keep to. With one capacity every integer is a bin; else they start at `first`. */
export type Limits =
  | { readonly capacity: number }
  | { readonly capacities: readonly number[]; readonly first: number }
  | { readonly loads: readonly Var[]; readonly first: number };

/** The arguments of all three forms. An item is a variable, whose value is the item's bin. */
export class Packing {
  /** The heaviest first. A variable that stands for several items is one, with all their weight. */
  readonly items: readonly Var[];
  readonly weights: Float64Array;
  readonly total: number;
  /** The items from the last in the call to the first, which is how long they tend to stay unfixed. */
  readonly lastFirst: Int32Array;
  /** The bins. Under one capacity, they are those that the declared domains span. */
  readonly first: number;
  readonly last: number;
  /** The variables that the loads must equal; null where there are capacities instead. */
  readonly loads: readonly Var[] | null;
  readonly hasOneCapacity: boolean;

  constructor(
    readonly domains: Domains,
    bins: readonly Var[],
    weights: readonly number[],
    private readonly limits: Limits,
  ) {
    this.loads = 'loads' in limits ? limits.loads : null;
    this.hasOneCapacity = 'capacity' in limits;
    if ('capacity' in limits) {
      const some = bins.length > 0 ? domains.declaredMin(bins[0]) : 1;
      this.first = bins.reduce((min, x) => Math.min(min, domains.declaredMin(x)), some);
      this.last = bins.reduce((max, x) => Math.max(max, domains.declaredMax(x)), some);
    } else {
      this.first = limits.first;
      this.last = limits.first + ('loads' in limits ? limits.loads : limits.capacities).length - 1;
    }
    const merged = new Map<Var, number>();
    bins.forEach((x, i) => merged.set(x, (merged.get(x) ?? 0) + weights[i]));
    const canStray = (x: Var): boolean =>
      domains.declaredMin(x) < this.first || domains.declaredMax(x) > this.last;
    const sorted = [...merged]
      .filter(([x, weight]) => weight > 0 || canStray(x))
      .sort((a, b) => b[1] - a[1]);
    this.items = sorted.map(([x]) => x);
    this.weights = Float64Array.from(sorted, ([, weight]) => weight);
    const ranks = new Map(this.items.map((x, item) => [x, item]));
    this.lastFirst = Int32Array.from(
      [...merged.keys()].flatMap((x) => ranks.get(x) ?? []),
    ).reverse();
    this.total = this.weights.reduce((sum, weight) => sum + weight, 0);
  }

  /** Infinite where there are loads instead. */
  capacityOf(bin: number): number {
    const { limits } = this;
    if ('capacity' in limits) return limits.capacity;
    return 'loads' in limits ? Infinity : limits.capacities[bin - this.first];
  }

  /** The loads that a bin may have. */
  allowed(bin: number, domainOf: DomainOf): readonly Range[] {
    const { loads } = this;
    return loads === null ? [[0, this.capacityOf(bin)]] : domainOf(loads[bin - this.first]);
  }

  /** The first item from `from` on that can take a value that is no bin, or the number of items. */
  nextStray(from: number): number {
    const { domains, items, first, last } = this;
    let item = this.hasOneCapacity ? items.length : from;
    while (item < items.length) {
      if (domains.min(items[item]) < first || domains.max(items[item]) > last) break;
      item++;
    }
    return item;
  }

  holds(valueOf: (x: Var) => number): boolean {
    const { items, weights, loads, first, last } = this;
    const filled = new Map<number, number>();
    items.forEach((x, i) => filled.set(valueOf(x), (filled.get(valueOf(x)) ?? 0) + weights[i]));
    return (
      [...filled].every(
        ([bin, load]) => bin >= first && bin <= last && load <= this.capacityOf(bin),
      ) && (loads ?? []).every((load, k) => valueOf(load) === (filled.get(first + k) ?? 0))
    );
  }
}

/** Cuts the bins where a domain starts or ends a run, so that no item tells those of a piece apart. */
export function stretchesOf({ items, first, last }: Packing, domainOf: DomainOf): Range[] {
  const ends = items.flatMap((x) => domainOf(x).flatMap(([min, max]) => [min, max + 1]));
  const inside = ends.filter((end) => end > first && end <= last);
  const cuts = [...new Set([first, ...inside, last + 1])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, i) => [cuts[i], end - 1]);
}
