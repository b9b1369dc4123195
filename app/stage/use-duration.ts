import { useMemo } from 'react';
import { type ModelView, rangesSize } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
import { useMedia } from '../ui/measure.ts';

const UNHURRIED_MS = 380;
/** Any shorter, and motion reads as flicker. */
const SHORTEST_MS = 60;

/** With more variables than this, motion is a blur that delays the next step. */
const MAX_ANIMATED = 40;
/** Many variables still move if each has few values and few neighbours, as in a sudoku. */
const MAX_ANIMATED_VALUES = 1000;

function isCrowded({ globals, variables }: ModelView): boolean {
  if (globals.some(({ scope }) => scope.length > MAX_ANIMATED)) return true;
  const declared = variables.filter(({ origin }) => origin === 'declared');
  const values = declared.reduce((sum, { domain }) => sum + rangesSize(domain), 0);
  return declared.length > MAX_ANIMATED && values > MAX_ANIMATED_VALUES;
}

/** How long a transition may take, so that it is over before the next step comes. */
export function useDuration(): number {
  const reduced = useMedia('(prefers-reduced-motion: reduce)');
  const available = useRun(({ playing, running, speed }) =>
    running ? 0 : playing ? 800 / speed : Infinity,
  );
  const model = useRun((run) => run.model);
  const crowded = useMemo(() => model !== null && isCrowded(model), [model]);
  return reduced || crowded || available < SHORTEST_MS ? 0 : Math.min(UNHURRIED_MS, available);
}
