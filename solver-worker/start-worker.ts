/** Starts a worker that exposes a `SolverService` through comlink. */
export function startSolverWorker(): Worker {
  return new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'solver' });
}
