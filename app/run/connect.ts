import { startSolverWorker } from '../../solver-worker/api.ts';
import { Connection } from './connection.ts';
import type { Link, RunExtension } from './extension.ts';

/** In milliseconds. Posting a huge model is one long call; the user's own code may never return. */
const PATIENCE = 60_000;
const PATIENCE_WITH_EXTENSION = 5000;

export function connect(extension: RunExtension | null): Connection {
  if (extension !== null) return new Connection(extension.connect, PATIENCE_WITH_EXTENSION);
  return new Connection(connectToOwnWorker, PATIENCE);
}

async function connectToOwnWorker(onCrash: () => void): Promise<Link> {
  const worker = startSolverWorker(onCrash);
  return { endpoint: worker, terminate: () => worker.terminate() };
}
