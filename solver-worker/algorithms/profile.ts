import { grown } from '../engine/arrays.ts';
import { KeyOrder } from './key-order.ts';

export const NO_SEGMENT = -1;

/**
 * The sum of some rectangles on a time line, as a step function. Its size depends on their number
 * alone. Segments are cut at both ends of every rectangle, even where the load stays the same.
 */
export class Profile {
  /** Segment s runs from `times[s]` up to `times[s + 1]`. The first and the last are endless. */
  times = new Float64Array(2);
  loads = new Float64Array(2);
  segments = 0;
  /** The last segment that has the greatest load. */
  peakSegment = 0;

  private begins: KeyOrder;
  private ends: KeyOrder;
  private heights: Float64Array;
  private count = 0;

  constructor(expected: number) {
    this.begins = new KeyOrder(expected);
    this.ends = new KeyOrder(expected);
    this.heights = new Float64Array(expected);
    this.reserve(2 * expected + 2);
  }

  get peak(): number {
    return this.loads[this.peakSegment];
  }

  clear(): void {
    this.count = 0;
  }

  /** Adds `height` from `from` up to `to`. Add empty ones too: a steady order sorts fastest. */
  add(from: number, to: number, height: number): void {
    if (this.count === this.heights.length) this.grow();
    const i = this.count++;
    this.begins.keys[i] = from;
    this.ends.keys[i] = to;
    this.heights[i] = height;
  }

  build(): void {
    const { begins, ends, heights, times, loads } = this;
    const size = heights.length;
    for (let i = this.count; i < size; i++) begins.keys[i] = ends.keys[i] = Infinity;
    begins.sort();
    ends.sort();

    let last = 0;
    let load = 0;
    times[0] = -Infinity;
    loads[0] = 0;
    for (let b = 0, e = 0; e < size;) {
      const opens = b < size && begins.keys[begins.items[b]] < ends.keys[ends.items[e]];
      const i = opens ? begins.items[b++] : ends.items[e++];
      if (begins.keys[i] >= ends.keys[i]) continue;
      const time = opens ? begins.keys[i] : ends.keys[i];
      if (time > times[last]) times[++last] = time;
      loads[last] = load += opens ? heights[i] : -heights[i];
    }
    this.segments = last + 1;
    times[last + 1] = Infinity;

    let peak = 0;
    for (let s = 1; s < last; s++) if (loads[s] >= loads[peak]) peak = s;
    this.peakSegment = peak;
  }

  segmentAt(time: number): number {
    const { times } = this;
    let low = 0;
    let high = this.segments - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (times[middle] <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  loadAt(time: number): number {
    return this.loads[this.segmentAt(time)];
  }

  /** Adds one more rectangle to a built profile, in linear time. The peak is not kept up. */
  raise(from: number, to: number, height: number): void {
    if (from >= to) return;
    const first = this.cutAt(from);
    const end = this.cutAt(to);
    for (let s = first; s < end; s++) this.loads[s] += height;
  }

  /** Returns the segment that now begins at `time`. */
  private cutAt(time: number): number {
    const s = this.segmentAt(time);
    if (this.times[s] === time) return s;
    this.reserve(++this.segments + 1);
    this.times.copyWithin(s + 2, s + 1, this.segments);
    this.loads.copyWithin(s + 1, s, this.segments - 1);
    this.times[s + 1] = time;
    return s + 1;
  }

  private grow(): void {
    const { begins, ends } = this;
    this.heights = grown(this.heights, 4);
    this.begins = new KeyOrder(this.heights.length);
    this.ends = new KeyOrder(this.heights.length);
    this.begins.keys.set(begins.keys);
    this.ends.keys.set(ends.keys);
    this.reserve(2 * this.heights.length + 2);
  }

  private reserve(length: number): void {
    if (length <= this.times.length) return;
    this.times = grown(this.times, length);
    this.loads = grown(this.loads, length);
  }
}
