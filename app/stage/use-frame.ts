import type { Frame } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';

/** A part of the frame on screen. Each view asks for its own, so a step renders only what it changes. */
export function useFrame<T>(select: (frame: Frame) => T): T {
  return useRun(({ frame }) => {
    if (frame === null) throw new Error('No run is on screen.');
    return select(frame);
  });
}
