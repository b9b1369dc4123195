import {
  builtInLibraryOf,
  CodeFailure,
  descriptionSchema,
  libraryOf,
  toCodeError,
} from '../../solver-worker/api.ts';
import type { RunExtension } from '../run/extension.ts';
import { startSandbox } from './sandbox/sandbox.ts';
import { withTools } from './sandbox/tools.ts';
import { useWorkbench } from './store.ts';

let lastGood: RunExtension | null = null;

/** Runs the code to learn what it defines. While it is broken, its last good version stands in. */
export async function loadCode(code: string, signal: AbortSignal): Promise<RunExtension | null> {
  const show = (failure: unknown): void => {
    if (!signal.aborted) useWorkbench.setState({ error: toCodeError(failure) });
  };
  try {
    const { signatures, error } = await withTools(code, signal, (ask) =>
      ask(descriptionSchema, (tools) => tools.describe()),
    );
    if (error !== null) throw new CodeFailure(error.message, error.line);
    useWorkbench.setState({ signatures, error });
    lastGood = {
      files: [libraryOf(signatures)],
      builtIn: builtInLibraryOf(signatures),
      connect: () => startSandbox(code, 'solver', show),
    };
  } catch (failure) {
    show(failure);
  }
  return useWorkbench.getState().signatures.length > 0 ? lastGood : null;
}
