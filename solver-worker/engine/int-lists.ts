import { grown } from './arrays.ts';

/** Many lists of integers in one array: walking one follows no pointer. */
export class IntLists {
  items = new Int32Array(256);
  private top = 0;
  /** The start and the end of each list. Its room is at least the next power of two. */
  private ranges = new Int32Array(256);
  private count = 0;

  /** Adds so many empty lists. */
  addLists(count: number): void {
    this.count += count;
    if (2 * this.count > this.ranges.length) this.ranges = grown(this.ranges, 2 * this.count);
  }

  start(list: number): number {
    return this.ranges[2 * list];
  }

  end(list: number): number {
    return this.ranges[2 * list + 1];
  }

  push(list: number, item: number): void {
    const length = this.end(list) - this.start(list);
    if ((length & (length - 1)) === 0) this.relocate(list, Math.max(1, 2 * length));
    this.items[this.ranges[2 * list + 1]++] = item;
  }

  removeIf(list: number, isUnwanted: (item: number) => boolean): void {
    const kept = this.items
      .subarray(this.start(list), this.end(list))
      .filter((item) => !isUnwanted(item));
    this.items.set(kept, this.start(list));
    this.ranges[2 * list + 1] = this.start(list) + kept.length;
  }

  private relocate(list: number, room: number): void {
    const { ranges, top } = this;
    this.top += room;
    if (this.top > this.items.length) this.items = grown(this.items, this.top);
    const { items } = this;
    let end = top;
    for (let at = this.start(list); at < this.end(list); at++) items[end++] = items[at];
    ranges[2 * list] = top;
    ranges[2 * list + 1] = end;
  }
}
