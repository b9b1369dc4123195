/** Of `count` things in order, the index of the last that starts at or before `at`, or 0. */
export function bisect(count: number, startOf: (index: number) => number, at: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (startOf(middle) <= at) low = middle;
    else high = middle - 1;
  }
  return low;
}
