import { createHash } from 'node:crypto';
import { print } from './terminal.ts';

/** A solution as the solver wrote it, and when it was found, if that is to be printed. */
export interface Found {
  readonly solution: string;
  readonly time?: number;
}

/** For each, the text that must not repeat, and the lines to print. */
export type Formatter = (batch: readonly Found[]) => Promise<{ text: string; lines: string }[]>;

/** Search waits once it is this many characters ahead of the output. */
const MAX_BACKLOG = 500_000;
/** The memory of printed solutions is emptied at this size. */
const MAX_REMEMBERED = 5_000_000;

/** Prints solutions in batches while the search goes on, and no text twice. */
export class SolutionPrinter {
  printed = 0;
  /** Handed over and not yet printed, or found to be a repeat. */
  unsettled = 0;
  private waiting: Found[] = [];
  private backlog = 0;
  private working: Promise<void> | null = null;
  private failure: { readonly error: unknown } | null = null;
  private readonly seen = new Set<string>();

  /** @param mayRepeat Whether two solutions can print alike. */
  constructor(
    private readonly format: Formatter,
    private readonly mayRepeat: boolean,
  ) {}

  get isBehind(): boolean {
    return this.backlog > MAX_BACKLOG;
  }

  add(found: Found): void {
    this.waiting.push(found);
    this.backlog += found.solution.length + 1;
    this.unsettled++;
  }

  /** Starts on what is waiting, unless a batch is under way. Throws if one has failed. */
  start(): void {
    if (this.failure) throw this.failure.error;
    if (this.working || this.waiting.length === 0) return;
    this.working = this.printBatch()
      .catch((error: unknown) => void (this.failure = { error }))
      .finally(() => (this.working = null));
  }

  /** Waits until all that is waiting now is under way. */
  async catchUp(): Promise<void> {
    await this.working;
    this.start();
  }

  async finish(): Promise<void> {
    while (this.unsettled > 0) await this.catchUp();
  }

  private async printBatch(): Promise<void> {
    const batch = this.waiting;
    this.waiting = [];
    this.backlog = 0;
    const news = (await this.format(batch)).filter(({ text }) => this.isNew(text));
    await print(news.map(({ lines }) => lines).join(''));
    this.printed += news.length;
    this.unsettled -= batch.length;
  }

  private isNew(text: string): boolean {
    if (!this.mayRepeat) return true;
    if (this.seen.size === MAX_REMEMBERED) this.seen.clear();
    const key = text.length > 40 ? createHash('sha1').update(text).digest('binary') : text;
    return this.seen.size < this.seen.add(key).size;
  }
}
