import { type DomainReader, type WholeCall, Widening } from '../../algorithms/widening.ts';
import type { Var } from '../../engine/domains.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Refutation } from '../../reification/refutation-check.ts';
import { among, type Boxes } from './boxes.ts';
import { FreeSpace } from './free-space.ts';

/** As printed: two boxes overlap wherever they go. */
export class PairMustOverlap implements Refutation {
  private readonly space: FreeSpace;
  private i = 0;
  private j = 0;

  constructor(
    domains: DomainReader,
    private readonly boxes: Boxes,
  ) {
    this.space = new FreeSpace(domains, boxes);
  }

  succeeds(): boolean {
    const { isSolid } = this.space;
    this.space.read();
    for (this.i = 0; this.i < isSolid.length; this.i++) {
      if (isSolid[this.i] === 0) continue;
      for (this.j = this.i + 1; this.j < isSolid.length; this.j++) {
        if (isSolid[this.j] === 1 && this.mustOverlap(this.i, this.j)) return true;
      }
    }
    return false;
  }

  explain(why: Premises): Explanation {
    return explainBoxes(why, this.boxes, 'must-overlap', [this.i, this.j]);
  }

  private mustOverlap(i: number, j: number): boolean {
    const { latest, earliestEnds } = this.space;
    const { axes } = this.boxes;
    for (let axis = 0; axis < axes; axis++) {
      if (earliestEnds[i * axes + axis] <= latest[j * axes + axis]) return false;
      if (earliestEnds[j * axes + axis] <= latest[i * axes + axis]) return false;
    }
    return true;
  }
}

/** Every origin of some box is forbidden by one other box or another. */
export class NoPlaceLeft implements Refutation {
  private readonly space: FreeSpace;

  constructor(
    domains: DomainReader,
    private readonly boxes: Boxes,
  ) {
    this.space = new FreeSpace(domains, boxes);
  }

  succeeds(): boolean {
    const { space } = this;
    space.read();
    for (let box = 0; box < this.boxes.origins.length; box++) {
      if (space.focus(box) && !space.sweep(0, false)) return true;
    }
    return false;
  }

  explain(why: Premises): Explanation {
    return explainBoxes(why, this.boxes, 'no-place', this.space.involved());
  }
}

export function wholeCallOf(boxes: Boxes): WholeCall {
  let cases: Var[] | undefined;
  return {
    // A hurried reason never asks.
    get cases(): readonly Var[] {
      return (cases ??= boxes.origins.flat());
    },
    testOn(domains) {
      const refutation = new NoPlaceLeft(domains, boxes);
      return () => refutation.succeeds();
    },
  };
}

/** With the values that go, the first of `involved` has no place beside the least of the others. */
export function explainBoxes(
  why: Premises,
  boxes: Boxes,
  finding: 'blocked' | 'no-place' | 'must-overlap',
  involved: readonly number[],
): Explanation {
  const widening = new Widening(why);
  for (const box of involved) {
    for (const size of boxes.sizes[box]) {
      if (boxes.strict || why.domains.min(size) > 0) widening.keepMin(size);
      else widening.keepDomain(size);
    }
    for (const x of boxes.origins[box]) {
      if (box === involved[0]) widening.keepDomain(x);
      else widening.keepBounds(x);
    }
  }
  // It is costly to build, and a hurried reason runs no test.
  let refutation: NoPlaceLeft | undefined;
  widening.conclude(
    () => (refutation ??= new NoPlaceLeft(widening, among(boxes, involved))).succeeds(),
    involved.length * (1 + involved.length / 16),
    wholeCallOf(boxes),
  );

  const origins = involved.map((box) => boxes.origins[box][0]);
  if (boxes.noun === 'task') return { kind: `task-${finding}`, tasks: involved, starts: origins };
  return { kind: `box-${finding}`, boxes: involved, origins };
}
