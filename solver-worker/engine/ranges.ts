/** Both ends included. A set of integers is a sorted list of ranges that neither overlap nor touch. */
export type Range = readonly [min: number, max: number];

export function rangesOf(values: Iterable<number>): Range[] {
  return normalizeRanges(Array.from(values, (value): Range => [value, value]));
}

/** The values `base + i`, for each set bit i of `word`. */
export function rangesOfWord(base: number, word: number): Range[] {
  const ranges: Range[] = [];
  for (let bit = 0; bit < 32; bit++) {
    if ((word & (1 << bit)) === 0) continue;
    const first = bit;
    while (bit < 31 && (word & (2 << bit)) !== 0) bit++;
    ranges.push([base + first, base + bit]);
  }
  return ranges;
}

/** Sorts and merges ranges given in any order; empty ones are dropped. */
export function normalizeRanges(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = [];
  for (const [min, max] of [...ranges].sort((a, b) => a[0] - b[0])) {
    if (min > max) continue;
    const last = merged.at(-1);
    if (last && min <= last[1] + 1) last[1] = Math.max(last[1], max);
    else merged.push([min, max]);
  }
  return merged;
}

export function valuesOf(ranges: readonly Range[]): number[] {
  const values: number[] = [];
  for (const [min, max] of ranges) for (let value = min; value <= max; value++) values.push(value);
  return values;
}

export function rangesSize(ranges: readonly Range[]): number {
  return ranges.reduce((size, [min, max]) => size + max - min + 1, 0);
}

export function rangesContain(ranges: readonly Range[], value: number): boolean {
  return ranges.some(([min, max]) => min <= value && value <= max);
}

export function subtractRanges(from: readonly Range[], removed: readonly Range[]): Range[] {
  const kept: Range[] = [];
  let first = 0;
  for (const [min, max] of from) {
    while (first < removed.length && removed[first][1] < min) first++;
    let start = min;
    for (let i = first; i < removed.length && removed[i][0] <= max; i++) {
      if (removed[i][0] > start) kept.push([start, removed[i][0] - 1]);
      start = removed[i][1] + 1;
    }
    if (start <= max && start !== Infinity) kept.push([start, max]);
  }
  return kept;
}

export function intersectRanges(a: readonly Range[], b: readonly Range[]): Range[] {
  return subtractRanges(a, subtractRanges(a, b));
}
