import type { Frame, GlobalState } from './frame.ts';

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
    globals: changed(
      base?.globals ?? [],
      patch.globals.map(([index, state]) => [index, sharing(state, base?.globals[index])]),
    ),
  };
}

function changes<T>(before: readonly T[], after: readonly T[]): Changes<T> {
  const found: [number, T][] = [];
  after.forEach((item, index) => {
    if (!isEqual(item, before[index])) found.push([index, item]);
  });
  return found;
}

function changed<T>(before: readonly T[], changes: Changes<T>): readonly T[] {
  if (changes.length === 0) return before;
  const after = [...before];
  for (const [index, item] of changes) after[index] = item;
  return after;
}

/** The state with the old object for each part that is as it was, so that its view need not render. */
function sharing(state: GlobalState, before: GlobalState | undefined): GlobalState {
  if (before === undefined) return state;
  const part = <Name extends keyof GlobalState>(name: Name): GlobalState[Name] =>
    isEqual(state[name], before[name]) ? before[name] : state[name];
  return {
    ...state,
    entailment: part('entailment'),
    disentailment: part('disentailment'),
    postedWatches: part('postedWatches'),
  };
}

/** Of plain data. Backtracking and moves rebuild much that comes out the same. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  const fields = Object.keys(a);
  return (
    fields.length === Object.keys(b).length &&
    fields.every((field) => isEqual(Reflect.get(a, field), Reflect.get(b, field)))
  );
}
