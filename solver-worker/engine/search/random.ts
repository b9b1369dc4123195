/** A seeded xorshift generator: the same run must always give the same trace. */
export class Random {
  private state = 0x2545f491;

  /** An integer in `0..bound - 1`. */
  below(bound: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * bound);
  }
}
