const PAGE_BITS = 16;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Announces eight raw bytes, for a number that is not an integer of moderate size. */
const ESCAPE = 0;
const LARGEST_PACKED = 2 ** 50;
const float = new Float64Array(1);
const floatBytes = new Uint8Array(float.buffer);

/** Numbers appended at seven bits a byte, so small ones take one. Pages are never copied. */
export class NumberLog {
  /** In bytes: the position of the next number. */
  size = 0;
  private readonly pages: Uint8Array[] = [];

  write(value: number): void {
    if (!Number.isInteger(value) || Math.abs(value) > LARGEST_PACKED) {
      float[0] = value;
      this.writeByte(ESCAPE);
      for (const byte of floatBytes) this.writeByte(byte);
      return;
    }
    let code = value < 0 ? -2 * value : 2 * value + 1;
    for (; code >= 128; code = Math.floor(code / 128)) this.writeByte(128 | (code % 128));
    this.writeByte(code);
  }

  readerAt(position: number): NumberReader {
    return new NumberReader(this.pages, position);
  }

  private writeByte(byte: number): void {
    const offset = this.size & (PAGE_SIZE - 1);
    if (offset === 0) this.pages.push(new Uint8Array(PAGE_SIZE));
    this.pages[this.size++ >>> PAGE_BITS][offset] = byte;
  }
}

export class NumberReader {
  constructor(
    private readonly pages: readonly Uint8Array[],
    public position: number,
  ) {}

  read(): number {
    let byte = this.readByte();
    if (byte === ESCAPE) {
      for (let i = 0; i < floatBytes.length; i++) floatBytes[i] = this.readByte();
      return float[0];
    }
    let code = byte & 127;
    for (let scale = 128; byte >= 128; scale *= 128) {
      byte = this.readByte();
      code += (byte & 127) * scale;
    }
    return code % 2 === 0 ? -code / 2 : (code - 1) / 2;
  }

  private readByte(): number {
    const at = this.position++;
    return this.pages[at >>> PAGE_BITS][at & (PAGE_SIZE - 1)];
  }
}

const CACHE_BITS = 14;
const EMPTY = 0;

/** Lists of numbers. Reasons name the same variables over and over, so a repeat is stored once. */
export class ListPool {
  private readonly log = new NumberLog();
  /** By hash, where the latest list with that hash lies. A collision only costs a second copy. */
  private readonly recent = new Int32Array(1 << CACHE_BITS);

  constructor() {
    this.log.write(0);
  }

  get size(): number {
    return this.log.size;
  }

  add(list: readonly number[]): number {
    if (list.length === 0) return EMPTY;
    let hash = list.length;
    for (const value of list) hash = Math.imul(hash ^ value, 0x9e3779b1) + (hash >>> 15);
    const bucket = Math.imul(hash, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (!this.holdsAt(this.recent[bucket], list)) {
      this.recent[bucket] = this.log.size;
      this.log.write(list.length);
      for (const value of list) this.log.write(value);
    }
    return this.recent[bucket];
  }

  get(position: number): number[] {
    const reader = this.log.readerAt(position);
    return Array.from({ length: reader.read() }, () => reader.read());
  }

  private holdsAt(position: number, list: readonly number[]): boolean {
    const reader = this.log.readerAt(position);
    return reader.read() === list.length && list.every((value) => value === reader.read());
  }
}
