import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { SourceFile } from '../../solver-worker/api.ts';
import { compiler } from '../run/compiler.ts';
import { useRun } from '../run/store.ts';
import { isEmbedded } from '../ui/layout.ts';
import type { mountSourceEditor } from './monaco/source-editor.ts';
import { PlainEditor } from './PlainEditor.tsx';

type Mount = typeof mountSourceEditor;

/** Monaco waits for the first picture, but not for a compiler that is still downloading. */
const LONGEST_WAIT_MS = 1200;

/** The compiler comes last of all, and in time for the first edit. */
const COMPILER_DELAY_MS = 1000;

let loaded: Mount | null = null;

/** Null until Monaco has loaded behind the first screen. */
function useMonaco(): Mount | null {
  const [mount, setMount] = useState(() => loaded);
  const [waited, setWaited] = useState(false);
  const isDue = useRun((run) => run.frame !== null) || waited;

  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), LONGEST_WAIT_MS);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => {
    if (!isDue) return;
    import('./monaco/source-editor.ts').then(
      ({ mountSourceEditor }) => {
        loaded = mountSourceEditor;
        setMount(() => mountSourceEditor);
      },
      // The plain editor stays, and loses nothing but colour and help.
      () => undefined,
    );
  }, [isDue]);
  return mount;
}

/** The text of the chosen tab. A null file is the FlatZinc. */
export function SourceEditor({ file }: { readonly file: SourceFile | null }): ReactNode {
  const mount = useMonaco();
  const container = useRef<HTMLDivElement>(null);
  const [isMounted, setMounted] = useState(false);

  useLayoutEffect(() => {
    if (mount === null || container.current === null) return;
    const unmount = mount(
      container.current,
      container.current.parentElement?.querySelector('.editor-plain') ?? null,
    );
    setMounted(true);
    return unmount;
  }, [mount]);

  useEffect(() => {
    if (mount === null || isEmbedded) return;
    const timer = setTimeout(() => {
      if (!useRun.getState().compiling) compiler.warmUp();
    }, COMPILER_DELAY_MS);
    return () => clearTimeout(timer);
  }, [mount]);

  return (
    // Whoever puts the cursor here is about to need the compiler.
    <div className="editor-text" onFocus={() => compiler.warmUp()}>
      <div ref={container} className="editor-monaco" />
      {!isMounted && <PlainEditor file={file} />}
    </div>
  );
}
