import { useRun } from '../run/store.ts';

/** If the first run has to wait for the compiler, the fonts do not wait with it. */
const LONGEST_WAIT_MS = 4000;

function loadFonts(): void {
  // The system's fonts serve until these arrive, and also if they never do.
  import('./fonts.css').catch(() => undefined);
}

/** The fonts weigh a third of the first screen, which is usable without them: they come behind it. */
export function loadFontsLater(): void {
  setTimeout(loadFonts, LONGEST_WAIT_MS);
  const stop = useRun.subscribe(({ frame }) => {
    if (frame === null) return;
    stop();
    loadFonts();
  });
}
