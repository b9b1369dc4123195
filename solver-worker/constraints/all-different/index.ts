import type { GlobalDefinition } from '../definition.ts';

export const allDifferentDefinitions: readonly GlobalDefinition[] = [];
