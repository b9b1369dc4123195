import { setRunExtension } from '../run/extension.ts';
import { useWorkspace, type Workspace } from '../workspace/store.ts';
import { useWorkbench } from './store.ts';

const TYPING_PAUSE_MS = 500;

/** The code that may run. Nothing else is ever handed to a sandbox. */
export function agreedCode({ workbench }: Workspace): string | null {
  return workbench === null || workbench.needsConsent ? null : workbench.code;
}

/** Keeps the run's constraints in step with the workbench code. */
export function startWorkbench(): void {
  let loading = new AbortController();
  let pause = 0;

  const load = (code: string | null): void => {
    const { signal } = (loading = new AbortController());
    if (code === null) return setRunExtension(null);
    setRunExtension(import('./load.ts').then(({ loadCode }) => loadCode(code, signal)));
  };

  useWorkspace.subscribe((now, before) => {
    const code = agreedCode(now);
    const previous = agreedCode(before);
    if (code === previous) return;
    loading.abort();
    clearTimeout(pause);
    if (code !== null && previous !== null && now.opened === before.opened) {
      pause = window.setTimeout(() => load(code), TYPING_PAUSE_MS);
      return;
    }
    useWorkbench.setState({ signatures: [], error: null });
    load(code);
  });

  const code = agreedCode(useWorkspace.getState());
  if (code !== null) load(code);
}
