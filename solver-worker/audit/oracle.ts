import { valuesOf } from '../engine/ranges.ts';
import type { Box, Instance } from './instance.ts';

/** Whether an instance holds under an assignment of its variables. */
export type GroundDefinition = (tuple: readonly number[]) => boolean;

/** What a box holds on one side of the constraint: where it is true, or where it is false. */
export interface Side {
  readonly example: readonly number[] | null;
  /** Per variable, one assignment for each value that has any. */
  readonly supports: readonly Map<number, readonly number[]>[];
}

/** The truth about one instance, by enumeration of its ground definition and nothing else. */
export class Oracle {
  private readonly known = new Map<number, boolean>();

  constructor(
    private readonly instance: Instance,
    private readonly evaluate: GroundDefinition,
  ) {}

  /** An assignment from `box`, which lies within the instance's domains, with the given truth. */
  find(box: Box, truth: boolean): number[] | null {
    return search(box, (tuple) => this.holds(tuple) === truth);
  }

  /** As `find`, with the holes of `box` filled in: the test of bounds consistency. */
  findBetweenBounds(box: Box, truth: boolean): number[] | null {
    const hull = box.map((values) => valuesOf([[values[0], values[values.length - 1]]]));
    return this.find(box, truth) ?? search(hull, (tuple) => this.evaluate(tuple) === truth);
  }

  side(box: Box, truth: boolean): Side {
    const supports = box.map(() => new Map<number, readonly number[]>());
    let example: readonly number[] | null = null;
    search(box, (tuple) => {
      if (this.holds(tuple) !== truth) return false;
      example ??= [...tuple];
      tuple.forEach((value, x) => supports[x].has(value) || supports[x].set(value, [...tuple]));
      return false;
    });
    return { example, supports };
  }

  private holds(tuple: readonly number[]): boolean {
    const { domains } = this.instance;
    let key = 0;
    for (let x = 0; x < tuple.length; x++) {
      key = key * domains[x].length + domains[x].indexOf(tuple[x]);
    }
    let truth = this.known.get(key);
    if (truth === undefined) this.known.set(key, (truth = this.evaluate(tuple)));
    return truth;
  }
}

/** The first assignment that is `accepted`, counting like an odometer. */
function search(box: Box, accepted: (tuple: readonly number[]) => boolean): number[] | null {
  if (box.some((values) => values.length === 0)) return null;
  const digits = box.map(() => 0);
  const tuple = box.map((values) => values[0]);
  while (!accepted(tuple)) {
    let x = box.length - 1;
    for (; x >= 0 && digits[x] === box[x].length - 1; x--) tuple[x] = box[x][(digits[x] = 0)];
    if (x < 0) return null;
    tuple[x] = box[x][++digits[x]];
  }
  return tuple;
}
