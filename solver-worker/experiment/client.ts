import { proxy, wrap } from 'comlink';
import type { ExperimentProgress } from './table.ts';
import type { ExperimentWorker } from './worker.ts';

/** Starts the experiment in a worker of its own, and returns the way to cancel it. */
export function startExperiment(
  onProgress: (progress: ExperimentProgress) => void,
  onError: (message: string) => void,
): () => void {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let cancelled = false;
  const cancel = (): void => {
    cancelled = true;
    worker.terminate();
  };
  const report = (progress: ExperimentProgress): void => {
    if (!cancelled) onProgress(progress);
    if (progress.done === 1) cancel();
  };
  worker.onerror = (event) => onError(event.message || 'Its worker could not be loaded.');
  wrap<ExperimentWorker>(worker)(proxy(report)).catch((error: unknown) => onError(String(error)));
  return cancel;
}
