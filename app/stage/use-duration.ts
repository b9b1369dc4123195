import { useRun } from '../run/store.ts';
import { useMedia } from '../ui/use-media.ts';

const UNHURRIED_MS = 380;
/** Any shorter, and motion reads as flicker. */
const SHORTEST_MS = 60;

/** With a constraint over more variables than this, motion is a blur that delays the next step. */
const MAX_ANIMATED_SCOPE = 40;

/** How long a transition may take, so that it is over before the next step comes. */
export function useDuration(): number {
  const reduced = useMedia('(prefers-reduced-motion: reduce)');
  const available = useRun(({ playing, running, speed }) =>
    running ? 0 : playing ? 800 / speed : Infinity,
  );
  const crowded = useRun(({ model }) =>
    model?.globals.some(({ scope }) => scope.length > MAX_ANIMATED_SCOPE),
  );
  return reduced || crowded || available < SHORTEST_MS ? 0 : Math.min(UNHURRIED_MS, available);
}
