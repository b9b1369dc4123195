import { create } from 'zustand';
import { type SourceFile, startSolverWorker } from '../../solver-worker/api.ts';
import { type Connect, Connection, type Link } from './connection.ts';

/** Further constraints, which run in a worker of their own instead of the usual one. */
export interface RunExtension {
  /** Library files that the model can include. */
  readonly files: readonly SourceFile[];
  /** In their place, a file that gives the same constraints by built-in ones. */
  readonly builtIn?: SourceFile | null;
  readonly connect: Connect;
}

interface ExtensionState {
  /** The last one that became ready. */
  readonly extension: RunExtension | null;
  /** Resolves once the last one asked for is in `extension`. */
  readonly ready: Promise<void>;
}

export const useRunExtension = create<ExtensionState>(() => ({
  extension: null,
  ready: Promise.resolve(),
}));

/** Nothing is compiled while the extension is awaited. */
export function setRunExtension(next: Promise<RunExtension | null> | RunExtension | null): void {
  const ready: Promise<void> = Promise.resolve(next).then((extension) => {
    if (useRunExtension.getState().ready === ready) useRunExtension.setState({ extension });
  });
  useRunExtension.setState({ ready });
}

/** The extension, once the last one asked for has loaded. */
export async function readyExtension(): Promise<RunExtension | null> {
  await useRunExtension.getState().ready;
  return useRunExtension.getState().extension;
}

/** In milliseconds. Posting a huge model is one long call; the user's own code may never return. */
const PATIENCE = 60_000;
const PATIENCE_WITH_EXTENSION = 5000;

/** A new worker that knows the extension's constraints. Whoever asks for it closes it. */
export function connect(extension: RunExtension | null): Connection {
  if (extension !== null) return new Connection(extension.connect, PATIENCE_WITH_EXTENSION);
  return new Connection(connectToOwnWorker, PATIENCE);
}

async function connectToOwnWorker(onCrash: () => void): Promise<Link> {
  const worker = startSolverWorker(onCrash);
  return { endpoint: worker, terminate: () => worker.terminate() };
}
