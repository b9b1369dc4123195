export const TIMES = Array.from({ length: 20 }, (_, i) => i - 4);

/** The ground definition of cumulative, by adding up the load at every time. */
export function fits([starts, durations, heights, limit]) {
  const load = (t) =>
    heights.reduce(
      (sum, h, i) => sum + (h > 0 && starts[i] <= t && t < starts[i] + durations[i] ? h : 0),
      0,
    );
  return starts.length === 0 || TIMES.every((t) => load(t) <= limit);
}
