import { createHash } from 'node:crypto';
import { print } from './terminal.ts';

/** A solution as the solver wrote it, and when it was found, if that is to be printed. */
export interface Found {
  readonly solution: string;
  readonly time?: number;
}

/** For each, the text that must not repeat, and the lines to print. */
export type Formatter = (batch: readonly Found[]) => Promise<{ text: string; lines: string }[]>;

/** Under a time limit, batches must not run far past it. */
export interface Pacing {
  /** In milliseconds. */
  timeLeft(): number;
  /** Whether most of a batch's cost may be the same whatever its size. */
  readonly isCheaperInBulk: boolean;
}

/** Search waits once it is this many characters ahead of the output. */
const MAX_BACKLOG = 500_000;
/** The memory of printed solutions is emptied at this size. */
const MAX_REMEMBERED = 5_000_000;
/** How long a batch may take even at the time limit, in milliseconds, and how fast batches grow on trust. */
const BATCH_TIME = 250;
const BATCH_GROWTH = 4;

/** Prints solutions in batches while the search goes on, and no text twice. */
export class SolutionPrinter {
  printed = 0;
  /** Handed over and not yet printed, or found to be a repeat. */
  unsettled = 0;
  /** Whether any solution was left out for lack of time. */
  hasDropped = false;
  private waiting: Found[] = [];
  private batchSize: number;
  private quickest = Infinity;
  private backlog = 0;
  private working: Promise<void> | null = null;
  private failure: { readonly error: unknown } | null = null;
  private readonly seen = new Set<string>();

  /** @param mayRepeat Whether two solutions can print alike. */
  constructor(
    private readonly format: Formatter,
    private readonly mayRepeat: boolean,
    private readonly pacing: Pacing | null = null,
  ) {
    this.batchSize = pacing ? 1 : Infinity;
  }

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

  /** Prints what is left. Once it is time to stop, that is one more batch, or else the latest alone. */
  async finish(mustStop: () => boolean): Promise<void> {
    while (this.unsettled > 0) {
      await this.working;
      if (mustStop() && this.waiting.length > this.batchSize) {
        this.unsettled -= this.take(this.waiting.length - 1).length;
        this.hasDropped = true;
      }
      this.start();
    }
  }

  private take(count: number): Found[] {
    const taken = this.waiting.splice(0, count);
    for (const { solution } of taken) this.backlog -= solution.length + 1;
    return taken;
  }

  private async printBatch(): Promise<void> {
    const batch = this.take(this.batchSize);
    const start = performance.now();
    const news = (await this.format(batch)).filter(({ text }) => this.isNew(text));
    if (this.pacing) this.pace(this.pacing, batch.length, performance.now() - start);
    await print(news.map(({ lines }) => lines).join(''));
    this.printed += news.length;
    this.unsettled -= batch.length;
  }

  private pace({ timeLeft, isCheaperInBulk }: Pacing, size: number, time: number): void {
    this.quickest = Math.min(this.quickest, time);
    const allowed = Math.max(BATCH_TIME, timeLeft() / 2);
    const fitting = (cost: number): number => (size * allowed) / Math.max(cost, 1);
    // The quickest batch so far tells what any batch costs, and the rest is what its solutions add.
    const inBulk = Math.min(fitting(time - this.quickest), BATCH_GROWTH * this.batchSize);
    this.batchSize = Math.ceil(Math.max(fitting(time), isCheaperInBulk ? inBulk : 0));
  }

  private isNew(text: string): boolean {
    if (!this.mayRepeat) return true;
    if (this.seen.size === MAX_REMEMBERED) this.seen.clear();
    const key = text.length > 40 ? createHash('sha1').update(text).digest('binary') : text;
    return this.seen.size < this.seen.add(key).size;
  }
}
