import { Matching } from '../../algorithms/matching.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { domainOf, minOf } from '../../engine/legacy.ts';
import type { Evidence } from '../../engine/legacy.ts';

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
    private readonly domains: Domains,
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

  /**
   * The crowd, with the Hall set around the position `joined` if one is given. `values[0]` is the
   * greatest number of distinct values in the whole list, and the rest are the crowd's values.
   *
   * @param limit Given when the least value of the limit is part of the argument.
   */
  explain(kind: string, limit?: Var, joined?: number): Evidence {
    const { variables, matching } = this;
    const hallSet = new Set(joined === undefined ? [] : matching.hallSet(joined).variables);
    const positions = [...variables.keys()].filter(
      (i) => this.isInCrowd[i] === 1 || hallSet.has(variables[i]),
    );
    const members = positions.map((i) => variables[i]);
    const values = positions.filter((i) => matching.isMatched(i)).map((i) => matching.valueAt(i));
    return {
      kind,
      variables: members,
      values: [matching.size, ...values.sort((a, b) => a - b)],
      premises: [...members.map(domainOf), ...(limit === undefined ? [] : [minOf(limit)])],
    };
  }
}
