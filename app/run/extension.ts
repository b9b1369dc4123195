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

export const useRunExtension = create<{ readonly extension: RunExtension | null }>(() => ({
  extension: null,
}));

export function setRunExtension(extension: RunExtension | null): void {
  useRunExtension.setState({ extension });
}
