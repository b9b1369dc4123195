import { Matching } from '../../algorithms/matching.ts';
import type { Domains, Var } from '../../engine/domains.ts';

/**
 * The greatest number of distinct values: the size of a maximum matching. What keeps it below the
 * number of variables is a crowd, a set of variables with fewer values than members.
 */
export class MostValues {
  readonly variables: readonly Var[];
  readonly matching: Matching;
  /** After `findCrowd`: the positions that some maximum matching leaves out. */
  readonly isInCrowd: Uint8Array;
  readonly crowd: Int32Array;
  crowdSize = 0;

  constructor(
    readonly domains: Domains,
    variables: readonly Var[],
  ) {
    this.variables = [...new Set(variables)];
    this.matching = new Matching(domains, this.variables);
    this.isInCrowd = new Uint8Array(this.variables.length);
    this.crowd = new Int32Array(this.variables.length);
  }

  compute(): number {
    return this.matching.maximize();
  }

  /** Follows alternating paths from the unmatched variables. Every value on the way is matched. */
  findCrowd(): void {
    const { domains, variables, matching, isInCrowd, crowd } = this;
    let size = 0;
    for (let i = 0; i < variables.length; i++) {
      isInCrowd[i] = matching.isMatched(i) ? 0 : 1;
      if (isInCrowd[i] === 1) crowd[size++] = i;
    }
    for (let head = 0; head < size && size < variables.length; head++) {
      const x = variables[crowd[head]];
      for (let value = domains.min(x); value <= domains.max(x); value = domains.next(x, value)) {
        const owner = matching.ownerOf(value);
        if (isInCrowd[owner] === 0) crowd[size++] = owner;
        isInCrowd[owner] = 1;
      }
    }
    this.crowdSize = size;
  }

  /** The positions of the crowd, and of the Hall set around `joined` if it is given. For reasons. */
  crowdWith(joined?: number): number[] {
    const { domains, variables, matching, isInCrowd } = this;
    const hallSet = new Set(joined === undefined ? [] : [joined]);
    for (const position of hallSet) {
      const x = variables[position];
      for (let value = domains.min(x); value <= domains.max(x); value = domains.next(x, value))
        hallSet.add(matching.ownerOf(value));
    }
    return [...variables.keys()].filter((i) => isInCrowd[i] === 1 || hallSet.has(i));
  }
}
