import { valuesOf } from '../engine/ranges.ts';
import type { Box, Instance } from './instance.ts';

/** Whether an instance holds under an assignment of its variables. */
export type GroundDefinition = (tuple: readonly number[]) => boolean;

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

  /** Per variable, its values in the assignments from `box` that have the given truth. */
  supports(box: Box, truth: boolean): Set<number>[] {
    const supports = box.map(() => new Set<number>());
    search(box, (tuple) => {
      if (this.holds(tuple) === truth) tuple.forEach((value, x) => supports[x].add(value));
      return false;
    });
    return supports;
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
