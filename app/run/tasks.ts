import { showNotice } from '../ui/notices.tsx';
import { ConnectionLost } from './connection.ts';
import { useRun } from './store.ts';

/** A task always does its first piece of work, so that five quick presses make five steps. */
export type Task = (interrupted: AbortSignal) => Promise<void>;

let queue: Promise<void> = Promise.resolve();
let latest = new AbortController();

/** Ends whatever is playing or running. */
export function interrupt(): void {
  // Given no reason, the browser would build an exception, with its stack, at every step.
  latest.abort('interrupted');
  const { playing, running } = useRun.getState();
  if (playing || running) useRun.setState({ playing: false, running: false });
}

/** Runs tasks one at a time, in order. Each interrupts those before it. */
export function schedule(task: Task): void {
  interrupt();
  const { signal } = (latest = new AbortController());
  queue = queue
    .then(() => task(signal))
    .catch(reportFailure)
    .finally(() => {
      if (!signal.aborted) interrupt();
    });
}

export function sleep(time: number, interrupted: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      interrupted.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, interrupted.aborted ? 0 : time);
    interrupted.addEventListener('abort', wake);
  });
}

/** A lost worker is reported where it is restarted. */
export function reportFailure(error: unknown): void {
  if (error instanceof ConnectionLost) return;
  const detail = error instanceof Error ? error.message : String(error);
  showNotice({ topic: 'solver', tone: 'error', text: `The solver failed: ${detail}` });
}
