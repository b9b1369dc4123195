import { engineOf, type Seek, type Settings } from '../../solver-worker/api.ts';
import type { ReifyDocument } from '../workspace/document.ts';
import type { Workspace } from '../workspace/store.ts';
import type { Event } from './machine.ts';

/** What a change of the workspace means for the run. Each case covers those below it. */
export function eventOfChange(now: Workspace, before: Workspace): Event | null {
  if (now.opened !== before.opened) return { type: 'document-opened', start: startOf(now) };
  if (now.files !== before.files) return { type: 'edited' };
  if (!compileAlike(now.settings, before.settings)) return { type: 'compile-requested' };
  if (now.settings !== before.settings) return { type: 'engine-settings-changed' };
  if (now.moves === before.moves) return null;
  const last = now.moves.at(-1);
  const hasNewMove = last !== undefined && !before.moves.includes(last);
  return { type: 'moves-changed', moves: now.moves, hasNewMove };
}

/** Where a document asks to be opened. */
export function startOf({ step, place }: ReifyDocument): Seek {
  if (typeof place === 'object') return { kind: 'place', place };
  if (place === 'after-moves') return { kind: 'resume' };
  return { kind: place === 'own-step' || step === 0 ? 'jump' : 'version-1-step', step };
}

/** Whether both give the same FlatZinc. The other settings are the engine's alone. */
export function compileAlike(a: Settings, b: Settings): boolean {
  const isDecomposed = ({ strategy }: Settings): boolean => strategy === 'decomposition';
  return (
    a.halfReify === b.halfReify &&
    isDecomposed(a) === isDecomposed(b) &&
    engineOf(a) === engineOf(b)
  );
}
