import { type Endpoint, type Remote, wrap } from 'comlink';
import { type Diagnostic, diagnosticOf, type SolverService } from '../../solver-worker/api.ts';
import { type Clock, SYSTEM_CLOCK } from './tasks.ts';

/** The way to a worker that exposes a `SolverService`. */
export interface Link {
  readonly endpoint: Endpoint;
  terminate(): void;
}

export type Connect = (onCrash: () => void) => Promise<Link>;

export type Solver = Remote<SolverService>;
/** `stopped`: it was still busy shortly after the user's Stop. */
export type Loss = 'crashed' | 'stuck' | 'stopped' | 'closed';

/** Rejects every call to a worker that is gone. */
export class ConnectionLost extends Error {
  constructor(readonly loss: Loss) {
    super(`The solver is ${loss}.`);
  }
}

/** Why a call failed, for the user. */
export function describeLoss(error: unknown): Diagnostic {
  if (!(error instanceof ConnectionLost)) return diagnosticOf(error);
  const message =
    error.loss === 'stuck'
      ? 'The solver stopped answering, perhaps in an endless loop.'
      : 'The solver crashed, perhaps out of memory.';
  return { severity: 'error', message };
}

/** A worker under a watchdog: if it crashes, or is silent too long, its calls fail and never hang. */
export class Connection {
  loss: Loss | null = null;
  /** Told once, unless the connection was closed on purpose. */
  onLost: (loss: Loss) => void = () => {};

  private readonly ready: Promise<{ link: Link; solver: Solver }>;
  private readonly waiting = new Set<(error: ConnectionLost) => void>();
  private cancelWatchdog: (() => void) | null = null;

  /** @param patience The longest silence allowed, in milliseconds. */
  constructor(
    connect: Connect,
    private readonly patience: number,
    private readonly clock: Clock = SYSTEM_CLOCK,
  ) {
    this.ready = connect(() => this.lose('crashed')).then((link) => ({
      link,
      solver: wrap<SolverService>(link.endpoint),
    }));
    this.ready.catch(() => this.lose('crashed'));
  }

  call<T>(ask: (solver: Solver) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.loss !== null) return reject(new ConnectionLost(this.loss));
      this.waiting.add(reject);
      this.ready
        .then(({ solver }) => {
          if (this.cancelWatchdog === null) this.expectAnswer(this.patience);
          return ask(solver);
        })
        .then(resolve, reject)
        .finally(() => {
          this.waiting.delete(reject);
          this.expectAnswer(this.patience);
        });
    });
  }

  /** Gives the calls under way only so many more milliseconds. */
  expectAnswer(time: number, otherwise: Loss = 'stuck'): void {
    this.cancelWatchdog?.();
    const isWaiting = this.waiting.size > 0;
    this.cancelWatchdog = isWaiting ? this.clock.after(time, () => this.lose(otherwise)) : null;
  }

  close(): void {
    this.lose('closed');
  }

  private lose(loss: Loss): void {
    if (this.loss !== null) return;
    this.loss = loss;
    this.cancelWatchdog?.();
    this.ready.then(({ link }) => link.terminate()).catch(() => {});
    for (const reject of this.waiting) reject(new ConnectionLost(loss));
    this.waiting.clear();
    if (loss !== 'closed') this.onLost(loss);
  }
}
