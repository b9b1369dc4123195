import type { Var } from '../../../engine/domains.ts';
import { intersectRanges, type Range } from '../../../engine/ranges.ts';
import type { Premises, Reason } from '../../../engine/reason.ts';
import type { Store } from '../../../engine/store.ts';

const IN_ARRAY: Reason = {
  explain: (why, length) => ({ kind: 'index', index: why.pruned, length }),
};

/** Narrows an index to `1..length`. */
export function keepInArray(engine: Store, index: Var, length: number): boolean {
  return (
    engine.setMin(index, 1, IN_ARRAY, length) && engine.setMax(index, length, IN_ARRAY, length)
  );
}

/** The positions in `1..length` that `index` was declared with, and that pass `test`. */
export function declaredIndices(
  why: Premises,
  index: Var,
  length: number,
  test: (position: number) => boolean,
): Range[] {
  const passed: [number, number][] = [];
  for (const [from, to] of intersectRanges(why.domains.declared(index), [[1, length]])) {
    for (let position = from; position <= to; position++) {
      if (!test(position)) continue;
      const last = passed.at(-1);
      if (last?.[1] === position - 1) last[1] = position;
      else passed.push([position, position]);
    }
  }
  return passed;
}
