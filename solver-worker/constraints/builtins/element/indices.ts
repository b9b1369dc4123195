import type { Refuter } from '../../../algorithms/deletion-filter.ts';
import type { DomainOf, Var } from '../../../engine/domains.ts';
import { intersectRanges, type Range, subtractRanges, valuesOf } from '../../../engine/ranges.ts';
import type { Premises, Reason } from '../../../engine/reason.ts';
import type { Store } from '../../../engine/store.ts';

const IN_ARRAY: Reason = {
  explain(why, length) {
    if (why.empties)
      why.rulesOut(subtractRanges([[-Infinity, Infinity]], length > 0 ? [[1, length]] : []));
    return { kind: 'index', index: why.pruned, length };
  },
};

/** Narrows an index to `1..length`. */
export function keepInArray(engine: Store, index: Var, length: number): boolean {
  return (
    engine.setMin(index, 1, IN_ARRAY, length) && engine.setMax(index, length, IN_ARRAY, length)
  );
}

/** Succeeds if no position that the index has could give the result a value. */
export function elementRefuter(
  index: Var,
  length: number,
  entryAt: (position: number, domainOf: DomainOf) => readonly Range[],
  result: Var,
): Refuter {
  return {
    cost: 40 * (length + 1),
    refutes: (domainOf) =>
      valuesOf(intersectRanges(domainOf(index), [[1, length]])).every(
        (position) => intersectRanges(entryAt(position, domainOf), domainOf(result)).length === 0,
      ),
  };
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
