import type { Frame } from './frame.ts';

type Changes<T> = readonly (readonly [index: number, item: T])[];

/** A frame as it crosses from the worker: only the domains and globals that changed. */
export interface FramePatch extends Omit<Frame, 'domains' | 'globals'> {
  /** Whether it builds on the frame sent before it. */
  readonly continues: boolean;
  readonly domains: Changes<Frame['domains'][number]>;
  readonly globals: Changes<Frame['globals'][number]>;
}

export function diffFrames(before: Frame | null, after: Frame): FramePatch {
  return {
    ...after,
    continues: before !== null,
    domains: changes(before?.domains ?? [], after.domains),
    globals: changes(before?.globals ?? [], after.globals),
  };
}

export function patchFrame(before: Frame | null, { continues, ...patch }: FramePatch): Frame {
  const base = continues ? before : null;
  return {
    ...patch,
    domains: changed(base?.domains ?? [], patch.domains),
    globals: changed(base?.globals ?? [], patch.globals),
  };
}

function changes<T>(before: readonly T[], after: readonly T[]): Changes<T> {
  const found: [number, T][] = [];
  after.forEach((item, index) => {
    if (item !== before[index]) found.push([index, item]);
  });
  return found;
}

function changed<T>(before: readonly T[], changes: Changes<T>): readonly T[] {
  if (changes.length === 0) return before;
  const after = [...before];
  for (const [index, item] of changes) after[index] = item;
  return after;
}
