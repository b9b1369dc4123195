import type { Domains, Var } from '../engine/domains.ts';
import { ABSENT, ValueMap } from './value-map.ts';

/** What a matching reads of the domains. */
export type Options = Pick<Domains, 'min' | 'max' | 'next' | 'contains'>;

/**
 * A maximum matching of variables to distinct values. Each call keeps what it can of the previous
 * matching, so nothing is trailed. A search looks at no more than n + 1 values of any domain, so
 * wide domains cost nothing extra. Variables are named by their position in `variables`.
 */
export class Matching {
  /** The number of variables matched by the last call. */
  size = 0;

  private readonly values: Int32Array;
  private readonly matched: Uint8Array;
  private readonly owners: ValueMap;
  private readonly everyPosition: Int32Array;

  /** The breadth-first search for an alternating path. */
  private readonly queue: Int32Array;
  private readonly parents: Int32Array;
  private readonly seenIn: Float64Array;
  /** What a failed search has seen stays a dead end, so this moves on only with the matching. */
  private searches = 0;

  constructor(
    private readonly domains: Options,
    private readonly variables: readonly Var[],
  ) {
    const count = variables.length;
    this.values = Int32Array.from(variables, (x) => domains.min(x));
    this.matched = new Uint8Array(count);
    this.owners = new ValueMap(count);
    this.everyPosition = Int32Array.from(variables.keys());
    this.queue = new Int32Array(count);
    this.parents = new Int32Array(count);
    this.seenIn = new Float64Array(count);
  }

  isMatched(position: number): boolean {
    return this.matched[position] === 1;
  }

  valueAt(position: number): number {
    return this.values[position];
  }

  /** The position matched to a value, or `ABSENT`. */
  ownerOf(value: number): number {
    return this.owners.get(value);
  }

  /** Matches as many variables as possible and returns how many. */
  maximize(): number {
    const { everyPosition } = this;
    this.keepValid(everyPosition, everyPosition.length);
    for (let position = 0; position < everyPosition.length; position++) {
      if (this.matched[position] === 0) this.augment(position);
    }
    return this.size;
  }

  /**
   * Matches the first `count` of `positions`, ignoring the other variables. Returns `ABSENT` on
   * success, or else a position that cannot be matched.
   */
  cover(positions: Int32Array = this.everyPosition, count: number = positions.length): number {
    this.keepValid(positions, count);
    for (let i = 0; this.size < count; i++) {
      if (this.matched[positions[i]] === 0 && !this.augment(positions[i])) return positions[i];
    }
    return ABSENT;
  }

  /**
   * The positions reached from `start` by alternating paths, and their matched values, all sorted.
   * If no free value is reached this is a Hall set, one value short when `start` is unmatched.
   * It allocates: it is for explanations.
   */
  hallSet(start: number): { variables: Var[]; values: number[] } {
    const { domains, variables } = this;
    const reached = new Set([start]);
    const values = new Set<number>();
    for (const position of reached) {
      const x = variables[position];
      for (let value = domains.min(x); value <= domains.max(x); value = domains.next(x, value)) {
        values.add(value);
        reached.add(this.owners.get(value));
      }
    }
    return {
      variables: [...reached].sort((a, b) => a - b).map((position) => variables[position]),
      values: [...values].sort((a, b) => a - b),
    };
  }

  private keepValid(positions: Int32Array, count: number): void {
    const { domains, variables, values, matched, owners } = this;
    owners.clear();
    this.searches++;
    let size = 0;
    for (let i = 0; i < count; i++) {
      const position = positions[i];
      const value = values[position];
      const kept = domains.contains(variables[position], value) && owners.claim(value, position);
      matched[position] = kept ? 1 : 0;
      if (kept) size++;
    }
    this.size = size;
  }

  private augment(start: number): boolean {
    const { domains, variables, owners, queue, parents, seenIn } = this;
    const search = this.searches;
    queue[0] = start;
    seenIn[start] = search;
    for (let head = 0, tail = 1; head < tail; head++) {
      const position = queue[head];
      const x = variables[position];
      const max = domains.max(x);
      for (let value = domains.min(x); value <= max; value = domains.next(x, value)) {
        const owner = owners.get(value);
        if (owner === ABSENT) return this.flipPath(start, position, value);
        if (seenIn[owner] === search) continue;
        seenIn[owner] = search;
        parents[owner] = position;
        queue[tail++] = owner;
      }
    }
    return false;
  }

  private flipPath(start: number, end: number, freeValue: number): true {
    const { values, owners, parents } = this;
    for (let position = end, value = freeValue; ; position = parents[position]) {
      const released = values[position];
      values[position] = value;
      owners.set(value, position);
      if (position === start) break;
      value = released;
    }
    this.matched[start] = 1;
    this.size++;
    this.searches++;
    return true;
  }
}
