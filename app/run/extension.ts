import type { Endpoint } from 'comlink';
import { create } from 'zustand';
import type { SourceFile } from '../../solver-worker/api.ts';

/** The way to a worker that exposes a `SolverService`. */
export interface Link {
  readonly endpoint: Endpoint;
  terminate(): void;
}

export type Connect = (onCrash: () => void) => Promise<Link>;

/** Further constraints, which run in a worker of their own instead of the usual one. */
export interface RunExtension {
  /** Library files that the model can include. */
  readonly files: readonly SourceFile[];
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
