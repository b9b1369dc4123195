import { create } from 'zustand';
import { CODE_FILE, type CodeError, type Signature } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';

export interface WorkbenchState {
  /** What the code defined when it last ran to its end. */
  readonly signatures: readonly Signature[];
  /** What stops the present code from defining its constraints. */
  readonly error: CodeError | null;
}

export const useWorkbench = create<WorkbenchState>(() => ({ signatures: [], error: null }));

/** What is wrong with the code: when it is loaded, or else in the run on screen. */
export function useCodeError(): CodeError | null {
  const loadError = useWorkbench((state) => state.error);
  const thrown = useRun((run) => run.diagnostics.find(({ span }) => span?.file === CODE_FILE));
  if (loadError !== null || thrown === undefined) return loadError;
  return { message: thrown.message, line: thrown.span?.line ?? null };
}
