/** Starts a worker that exposes a `SolverService` through comlink, and tells when it is gone. */
export function startSolverWorker(onGone: () => void): Worker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: 'solver',
  });
  worker.addEventListener('error', onGone);
  worker.addEventListener('message', ({ data }: MessageEvent<{ lifeLock?: string }>) => {
    if (data.lifeLock !== undefined) void navigator.locks.request(data.lifeLock, onGone);
  });
  return worker;
}
