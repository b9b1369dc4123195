type Growable = Int32Array | Uint32Array | Uint8Array | Float64Array;

/** A copy with room for at least `length` entries. Doubling keeps the cost amortised. */
export function grown<T extends Growable>(array: T, length: number): T {
  const create = array.constructor as new (length: number) => T;
  const larger = new create(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}
