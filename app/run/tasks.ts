export interface Clock {
  /** In milliseconds. */
  now(): number;
  /** Returns the way to cancel it. */
  after(time: number, act: () => void): () => void;
}

export const SYSTEM_CLOCK: Clock = {
  now: () => performance.now(),
  after(time, act) {
    const timer = setTimeout(act, time);
    return () => clearTimeout(timer);
  },
};

export function sleep(clock: Clock, time: number, interrupted: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      cancel();
      interrupted.removeEventListener('abort', wake);
      resolve();
    };
    const cancel = clock.after(interrupted.aborted ? 0 : time, wake);
    interrupted.addEventListener('abort', wake);
  });
}

/** A task always does its first piece of work, so that five quick presses make five steps. */
export type Task = (interrupted: AbortSignal) => Promise<void>;

interface Turn {
  readonly interruption: AbortController;
  readonly isJump: boolean;
  isSkipped: boolean;
}

/** Runs tasks one at a time, in order. Each interrupts those before it. */
export class TaskQueue {
  private done: Promise<void> = Promise.resolve();
  private last: Turn | null = null;

  constructor(
    private readonly onFailure: (error: unknown) => void,
    private readonly onEmpty: () => void,
  ) {}

  /** @param isJump A jump that is still waiting gives way to a jump right behind it. */
  schedule(task: Task, isJump = false): void {
    this.interrupt();
    if (isJump && this.last?.isJump) this.last.isSkipped = true;
    const turn: Turn = { interruption: new AbortController(), isJump, isSkipped: false };
    this.last = turn;
    this.done = this.done
      .then(() => (turn.isSkipped ? undefined : task(turn.interruption.signal)))
      .catch(this.onFailure)
      .finally(() => {
        if (this.last === turn) this.onEmpty();
      });
  }

  interrupt(): void {
    // Given no reason, the browser would build an exception, with its stack, at every step.
    this.last?.interruption.abort('interrupted');
  }
}
