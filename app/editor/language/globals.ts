import { CATALOGUE } from 'virtual:catalogue';
import type { GlobalHelp } from '../../../solver-worker/api.ts';

/** Every global that a model can include. It loads with the editor. */
export const GLOBALS: readonly GlobalHelp[] = CATALOGUE;

export function globalNamed(name: string): GlobalHelp | undefined {
  return GLOBALS.find((global) => global.name === name);
}

/** Whether a model with these includes can call it. */
export function isIncluded(
  { include, isStandard }: GlobalHelp,
  includes: readonly string[],
): boolean {
  return includes.includes(include) || (isStandard && includes.includes('globals.mzn'));
}
