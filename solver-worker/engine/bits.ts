export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The position of the lowest set bit of a non-zero word. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

/** Bits `from` to `to` inclusive, both in 0..31. */
export function bitSpan(from: number, to: number): number {
  return (-1 << from) & (-1 >>> (31 - to));
}

/** Bits 0 to `last`, which is in 0..31. */
export function bitsUpTo(last: number): number {
  return ~(-2 << last);
}
