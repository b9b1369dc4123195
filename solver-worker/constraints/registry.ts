import type { GlobalDefinition } from './definition.ts';
import * as folders from './folders.ts';

/** Every global constraint that the engine reifies natively. */
export const GLOBALS: readonly GlobalDefinition[] = Object.values(folders).flat();
