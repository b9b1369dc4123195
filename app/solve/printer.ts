import type { StoreApi } from 'zustand';
import { diagnosticOf, type SolutionPoint } from '../../solver-worker/api.ts';
import { type Clock, sleep } from '../run/tasks.ts';
import { isRunning, type Results } from './results.ts';

/** So many of the latest solutions are printed, wherever the list is scrolled to. */
const LATEST = 8;
/** Beside a search, the compiler rests so many times as long as it has worked. */
const REST = 3;

export type Printout = { readonly text: string } | { readonly error: string };

export interface Printed {
  /** The solutions as they stood at the last batch, so that the latest of them have their text. */
  readonly solutions: readonly SolutionPoint[];
  readonly printouts: ReadonlyMap<SolutionPoint, Printout>;
}

export const NOTHING_PRINTED: Printed = { solutions: [], printouts: new Map() };

export type Format = (assignments: readonly string[], signal: AbortSignal) => Promise<string[]>;

/** Puts solutions through the `output` item, a batch at a time: the latest, and those in sight. */
export class Printer {
  private inSight: readonly SolutionPoint[] = [];
  private isBusy = false;
  /** One solution that cannot be printed spoils its batch. After that, each goes alone. */
  private batchSize = Infinity;
  private ending = new AbortController();
  private rest = new AbortController();

  constructor(
    private readonly results: StoreApi<Results | null>,
    private readonly store: StoreApi<Printed>,
    private readonly format: Format,
    private readonly clock: Clock,
  ) {
    results.subscribe((now, before) => {
      if (now?.id !== before?.id) this.reset();
      if (now === null || !isRunning(now)) this.rest.abort();
      void this.work();
    });
  }

  show(solutions: readonly SolutionPoint[]): void {
    this.inSight = solutions;
    void this.work();
  }

  private reset(): void {
    this.ending.abort();
    this.rest.abort();
    this.ending = new AbortController();
    this.inSight = [];
    this.batchSize = Infinity;
    this.store.setState(NOTHING_PRINTED, true);
  }

  private async work(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    for (let batch = this.nextBatch(); batch.length > 0; batch = this.nextBatch()) {
      const start = this.clock.now();
      const { signal } = this.ending;
      await this.print(batch, signal);
      const results = this.results.getState();
      if (signal.aborted || results === null || !isRunning(results)) continue;
      this.rest = new AbortController();
      await sleep(this.clock, REST * (this.clock.now() - start), this.rest.signal);
    }
    this.isBusy = false;
  }

  private nextBatch(): SolutionPoint[] {
    const solutions = this.results.getState()?.solutions ?? [];
    const { printouts } = this.store.getState();
    const inSight = this.inSight.filter((solution) => solutions.includes(solution));
    const wanted = new Set([...solutions.slice(-LATEST).reverse(), ...inSight]);
    return [...wanted].filter((solution) => !printouts.has(solution)).slice(0, this.batchSize);
  }

  private async print(batch: readonly SolutionPoint[], signal: AbortSignal): Promise<void> {
    const solutions = this.results.getState()?.solutions ?? [];
    const assignments = batch.map(({ assignment }) => assignment);
    const news: Printout[] = await this.format(assignments, signal).then(
      (texts) => texts.map((text) => ({ text })),
      (error: unknown) => (batch.length > 1 ? [] : [{ error: diagnosticOf(error).message }]),
    );
    if (signal.aborted) return;
    if (news.length === 0) {
      this.batchSize = 1;
      return;
    }
    const kept = new Set(solutions);
    const printouts = new Map([...this.store.getState().printouts].filter(([s]) => kept.has(s)));
    news.forEach((printout, i) => printouts.set(batch[i], printout));
    this.store.setState({ solutions, printouts });
  }
}
