import type { Host, Job, JobResult } from './host.ts';

/** A worker that runs `hostMiniZinc`, and answers each job with its result. */
export interface HostWorker extends Pick<Host, 'fallback'> {
  /** Rejects if the worker dies. */
  run(job: Job): Promise<JobResult>;
  terminate(): void;
}

export class CompilerUnavailable extends Error {}
export class TimeLimitReached extends Error {}

/** Each run leaks a little stack, and a large one leaves its memory claimed. */
const RUNS_PER_WORKER = 100;
const MEMORY_TO_KEEP = 2 ** 27;

/** How long a cancelled job may take to end, in milliseconds: that is quicker than a new worker. */
const GRACE = 300;

/** Runs jobs one at a time on a warm worker. Stopping a job means replacing the worker. */
export class Runner {
  private worker: Promise<HostWorker> | null = null;
  private runs = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private interrupt: ((reason: unknown) => void) | null = null;

  constructor(private readonly launch: () => Promise<HostWorker>) {}

  /** The time limit, in milliseconds, counts from `onStart`: after any waiting or loading. */
  run(
    job: Job,
    signal?: AbortSignal,
    timeLimit: number = Infinity,
    onStart?: () => void,
  ): Promise<JobResult> {
    const result = this.queue.then(() => this.runNow(job, signal, timeLimit, onStart));
    this.queue = result.catch(() => undefined);
    if (!signal) return result;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener('abort', abort);
      void result.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }

  /** The worker, which is launched if there is none. */
  private start(): Promise<HostWorker> {
    return (this.worker ??= this.launch().catch((cause: unknown) => {
      this.worker = null;
      throw new CompilerUnavailable(cause instanceof Error ? cause.message : String(cause));
    }));
  }

  dispose(): void {
    this.interrupt?.(new DOMException('The compiler was closed.', 'AbortError'));
    this.retire();
  }

  private async runNow(
    job: Job,
    signal: AbortSignal | undefined,
    limit: number,
    onStart: (() => void) | undefined,
  ): Promise<JobResult> {
    signal?.throwIfAborted();
    const worker = await this.start();
    signal?.throwIfAborted();
    onStart?.();

    let grace: ReturnType<typeof setTimeout> | undefined;
    const abort = (): void => {
      grace = setTimeout(() => this.interrupt?.(signal?.reason), GRACE);
    };
    const expire = (): void => this.interrupt?.(new TimeLimitReached());
    const timer = limit < 2 ** 31 ? setTimeout(expire, limit) : undefined;
    signal?.addEventListener('abort', abort);
    try {
      const result = await new Promise<JobResult>((resolve, reject) => {
        this.interrupt = reject;
        worker.run(job).then(resolve, (error: unknown) => resolve(deathOf(error)));
      });
      const isWorn = ++this.runs >= RUNS_PER_WORKER;
      if (isWorn || result.memory > MEMORY_TO_KEEP || result.crash !== null) this.retire();
      // After so many runs more will follow, and the next should not wait for a worker.
      if (isWorn) this.start().catch(() => undefined);
      return result;
    } catch (error) {
      this.retire();
      throw error;
    } finally {
      this.interrupt = null;
      clearTimeout(timer);
      clearTimeout(grace);
      signal?.removeEventListener('abort', abort);
    }
  }

  private retire(): void {
    this.worker?.then(
      (worker) => worker.terminate(),
      () => undefined,
    );
    this.worker = null;
    this.runs = 0;
  }
}

function deathOf(error: unknown): JobResult {
  const crash = error instanceof Error ? error.message : String(error);
  return { exitCode: -1, stdout: '', stderr: '', outputs: {}, crash, memory: 0 };
}
