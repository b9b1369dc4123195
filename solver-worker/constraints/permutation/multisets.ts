import type { Var } from '../../engine/domains.ts';

/** Two lists of one length, compared as multisets. */
export class Multisets {
  private readonly xValues: Float64Array;
  private readonly yValues: Float64Array;

  constructor(
    readonly x: readonly Var[],
    readonly y: readonly Var[],
  ) {
    this.xValues = new Float64Array(x.length);
    this.yValues = new Float64Array(y.length);
  }

  areEqual(valueOf: (x: Var) => number): boolean {
    const { x, y, xValues, yValues } = this;
    for (let i = 0; i < x.length; i++) {
      xValues[i] = valueOf(x[i]);
      yValues[i] = valueOf(y[i]);
    }
    xValues.sort();
    yValues.sort();
    for (let i = 0; i < x.length; i++) if (xValues[i] !== yValues[i]) return false;
    return true;
  }

  /** The same comparison without the variables that both lists have, which cancel out. */
  reduced(): Multisets {
    return new Multisets(without(this.x, this.y), without(this.y, this.x));
  }
}

function without(list: readonly Var[], removed: readonly Var[]): Var[] {
  const left = new Map<Var, number>();
  for (const x of removed) left.set(x, (left.get(x) ?? 0) + 1);
  return list.filter((x) => {
    const owed = left.get(x) ?? 0;
    left.set(x, owed - 1);
    return owed <= 0;
  });
}
