export type StorageFault = 'blocked' | 'full';

/**
 * The keys of a browser storage that share a prefix. It never throws: what the browser refuses is
 * held in memory, so the page works on until it is closed.
 */
export class Shelf {
  private readonly refused = new Map<string, string>();

  /** `storage` is a function because merely naming a blocked storage throws. */
  constructor(
    private readonly storage: () => Storage,
    readonly prefix: string,
  ) {}

  get isBlocked(): boolean {
    return this.attempt((storage) => storage.getItem(this.prefix)) === undefined;
  }

  keys(): string[] {
    const stored = this.attempt((storage) =>
      Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? ''),
    );
    const ours = (stored ?? []).filter((key) => key.startsWith(this.prefix));
    const keys = ours.map((key) => key.slice(this.prefix.length));
    return [...new Set([...keys, ...this.refused.keys()])];
  }

  read(key: string): string | null {
    return (
      this.refused.get(key) ?? this.attempt((storage) => storage.getItem(this.prefix + key)) ?? null
    );
  }

  /** After a fault the storage still holds the key's earlier value. */
  write(key: string, value: string): StorageFault | null {
    try {
      this.storage().setItem(this.prefix + key, value);
      this.refused.delete(key);
      return null;
    } catch (error) {
      this.refused.set(key, value);
      return error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    }
  }

  /** Takes the key out of the storage, but not out of memory. */
  evict(key: string): void {
    this.attempt((storage) => storage.removeItem(this.prefix + key));
  }

  remove(key: string): void {
    this.refused.delete(key);
    this.evict(key);
  }

  private attempt<T>(action: (storage: Storage) => T): T | undefined {
    try {
      return action(this.storage());
    } catch {
      return undefined;
    }
  }
}

/** A key that no other tab will choose. Later keys sort after earlier ones. */
export function newKey(): string {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${Date.now().toString(36)}-${random.toString(36)}`;
}
